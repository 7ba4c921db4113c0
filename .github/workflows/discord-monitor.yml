# Copy this file, action.yml, action/ and aurora-monitor/ into the manual's repository ("aurora-monitor init"
# does it), then set the repository variable DISCORD_MONITOR to "on". Start once by hand with mode "backfill".
# It has no cache, since Discord's text is never stored.
name: Discord monitor

on:
  schedule:
    - cron: '19 11 * * *'
  workflow_dispatch:
    inputs:
      mode:
        description: Read what is new, or walk the history once
        type: choice
        options: [steady-state, backfill]
        default: steady-state
      dry-run:
        description: Print what would be posted, and write nothing
        type: boolean
        default: false

permissions:
  contents: write
  issues: write
  discussions: write
  pull-requests: write

concurrency:
  group: aurora-monitor
  queue: max

jobs:
  monitor:
    if: vars.DISCORD_MONITOR == 'on' || github.event_name == 'workflow_dispatch'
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
      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action
        with:
          source: discord
          llm-key: ${{ secrets.AURORA_MONITOR_LLM_KEY }} # only where match.llm needs a key
          mode: ${{ inputs.mode || 'steady-state' }}
          dry-run: ${{ inputs.dry-run || false }}
        env:
          DISCORD_BOT_TOKEN: ${{ secrets.DISCORD_BOT_TOKEN }}
      # Only where this run fetched or mended a model.
      - uses: actions/cache/save@v5
        if: always() && !endsWith(steps.models.outputs.cache-matched-key, env.MODELS_HASH)
        env:
          MODELS_HASH: ${{ hashFiles('.aurora-monitor-models/**', '!**/vectors/**') }}
        with:
          path: ${{ env.AURORA_MONITOR_MODELS }}
          key: aurora-monitor-models-${{ env.MODELS_HASH }}
