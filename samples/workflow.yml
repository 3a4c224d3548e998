# A GitHub Actions workflow that makes a book of docs/ and include/, as U++ help and as a web site.
# Each warning is marked in the pull request and fails the job. Both results are attached to the run.
# Save it as .github/workflows/docs.yml. It expects the source of ptf2qtf in tools/ptf2qtf.
name: docs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  book:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: true
      - run: make -C tools/ptf2qtf deps all
      - run: >
          tools/ptf2qtf/build/ptf2qtf --book --strict --diagnostics=github --root=.
          --includable -d build/docs/MyApp/help.tpp docs include
      - run: >
          tools/ptf2qtf/build/ptf2qtf --book --quiet --root=.
          --to=html -d build/docs/site docs include
      - uses: actions/upload-artifact@v7
        with:
          name: docs
          path: build/docs
