# A GitHub Actions workflow that converts docs/ and marks each warning in the pull request.
# Save it as .github/workflows/docs.yml. It expects the source of ptf2qtf in tools/ptf2qtf.
name: docs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  convert:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - run: make -C tools/ptf2qtf deps all
      - run: >
          tools/ptf2qtf/build/ptf2qtf --strict --diagnostics=github --root=.
          -d build/docs docs
      - uses: actions/upload-artifact@v4
        with:
          name: docs
          path: build/docs
