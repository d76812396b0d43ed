# Save as .github/workflows/nightly.yml in your project. The runner is the bench's PC, has the
# label "crossing-bench", and has `rig` on its PATH.
name: nightly
on:
  schedule:
    - cron: "0 20 * * *"  # UTC
  workflow_dispatch:
concurrency:
  group: crossing-bench
  cancel-in-progress: false
jobs:
  nightly:
    runs-on: [self-hosted, crossing-bench]
    timeout-minutes: 540  # longer than the plan's budget
    steps:
      - uses: actions/checkout@v4
        with:
          clean: false  # or each night would delete runs/, and the history with it
      - run: rig run nightly --crossing crossing.yaml --bench bench.yaml --particulars unit.yaml
      - if: always()
        run: rig safe --bench bench.yaml --check
      - if: always()
        run: rig history --strict
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: history
          path: runs/history.html
