# Copy this file, action.yml, action/ and aurora-monitor/ into the manual's repository ("aurora-monitor init"
# does it), then set the repository variable INBOX_MONITOR to "on". Create the label "monitor-inbox", and copy
# .github/ISSUE_TEMPLATE/monitor-inbox.yml too. It needs no backfill.
name: Inbox monitor

on:
  issues:
    types: [opened, labeled, edited, reopened]
  repository_dispatch:
    types: [monitor-inbox]
  # For the digest, and for whatever an earlier run had to leave.
  schedule:
    - cron: '29 13 * * *'
  workflow_dispatch:
    inputs:
      dry-run:
        description: Print what would be posted, and write nothing
        type: boolean
        default: false

permissions:
  contents: write
  issues: write
  discussions: write
  pull-requests: write

jobs:
  monitor:
    if: >-
      (vars.INBOX_MONITOR == 'on' || github.event_name == 'workflow_dispatch') &&
      (github.event_name != 'issues' || contains(github.event.issue.labels.*.name, 'monitor-inbox'))
    # On the job, so that events of other issues take no place in the queue.
    concurrency:
      group: aurora-monitor
      queue: max
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      AURORA_MONITOR_MODELS: .aurora-monitor-models
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/cache/restore@v5
        id: models
        with:
          path: ${{ env.AURORA_MONITOR_MODELS }}
          key: aurora-monitor-models-newest
          restore-keys: aurora-monitor-models-
      - uses: actions/cache/restore@v5
        with:
          path: .aurora-monitor-cache/inbox
          key: aurora-monitor-inbox-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: aurora-monitor-inbox-
      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action
        with:
          source: inbox
          llm-key: ${{ secrets.AURORA_MONITOR_LLM_KEY }} # only where match.llm needs a key
          dry-run: ${{ inputs.dry-run || false }}
      # Only where this run fetched or mended a model.
      - uses: actions/cache/save@v5
        if: always() && github.event_name != 'issues' && !endsWith(steps.models.outputs.cache-matched-key, env.MODELS_HASH)
        env:
          MODELS_HASH: ${{ hashFiles('.aurora-monitor-models/**', '!**/vectors/**') }}
        with:
          path: ${{ env.AURORA_MONITOR_MODELS }}
          key: aurora-monitor-models-${{ env.MODELS_HASH }}
      # Also after a failed run, which has still read and saved what it could. A run on an issue may not save a cache.
      - uses: actions/cache/save@v5
        if: always() && github.event_name != 'issues' && hashFiles('.aurora-monitor-cache/inbox/**') != ''
        with:
          path: .aurora-monitor-cache/inbox
          key: aurora-monitor-inbox-${{ github.run_id }}-${{ github.run_attempt }}
