# A GitHub Actions workflow that converts docs/, marks each warning in the pull request, and
# attaches a preview.
# Save it as .github/workflows/docs.yml. It expects the source of ptf2qtf in tools/ptf2qtf.
name: docs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  convert:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: true
      - run: make -C tools/ptf2qtf deps all
      - run: >
          tools/ptf2qtf/build/ptf2qtf --strict --diagnostics=github --root=.
          -d build/docs docs
      - run: tools/ptf2qtf/build/ptf2qtf --quiet --root=. --to=html -d build/docs/preview docs
      - uses: actions/upload-artifact@v7
        with:
          name: docs
          path: build/docs
