name: Frisket
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: OWNER/frisket@v0.0.0
        with:
          arguments: test --report frisket-report
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: frisket-report
          path: frisket-report
