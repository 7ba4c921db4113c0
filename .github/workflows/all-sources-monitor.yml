# Copy this file, action.yml, action/ and aurora-monitor/ into the manual's repository ("aurora-monitor init"
# does it), then set the repository variable ALL_SOURCES_MONITOR to "on". Start once by hand with mode "backfill".
# Where "init" has put the Action under .github/actions/aurora-monitor, name that folder in "uses: ./" below.
# It takes the place of the workflows for single sources. Keep the inbox's for prompt answers and dispatches.
name: All sources monitor

on:
  schedule:
    - cron: '37 8 * * *'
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
    if: vars.ALL_SOURCES_MONITOR == 'on' || github.event_name == 'workflow_dispatch'
    strategy:
      # Each job changes only its own source's part of the state, so one's failure is no reason to stop another.
      fail-fast: false
      matrix:
        source: [forum, youtube, reddit, discord, inbox] # the names under "sources" in the configuration
    runs-on: ubuntu-latest
    timeout-minutes: 350 # for a backfill; a daily run takes minutes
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
          path: .aurora-monitor-cache/${{ matrix.source }}
          key: aurora-monitor-${{ matrix.source }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: aurora-monitor-${{ matrix.source }}-
      # Not pinned: YouTube changes, and an old yt-dlp stops working. Without it, videos wait for a later run.
      - name: Install a current yt-dlp
        if: matrix.source == 'youtube'
        continue-on-error: true
        run: |
          python3 -m venv "$RUNNER_TEMP/yt-dlp"
          "$RUNNER_TEMP/yt-dlp/bin/pip" install --quiet --upgrade 'yt-dlp[default]'
          echo "$RUNNER_TEMP/yt-dlp/bin" >> "$GITHUB_PATH"
      # yt-dlp runs YouTube's scripts with Node 22 or later.
      - uses: actions/setup-node@v6
        if: matrix.source == 'youtube'
        with:
          node-version: 24
          package-manager-cache: false
      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action
        with:
          source: ${{ matrix.source }}
          llm-key: ${{ secrets.AURORA_MONITOR_LLM_KEY }} # only where match.llm needs a key
          mode: ${{ inputs.mode || 'steady-state' }}
          dry-run: ${{ inputs.dry-run || false }}
        env:
          YOUTUBE_API_KEY: ${{ matrix.source == 'youtube' && secrets.YOUTUBE_API_KEY || '' }}
          REDDIT_CLIENT_ID: ${{ matrix.source == 'reddit' && secrets.REDDIT_CLIENT_ID || '' }}
          REDDIT_CLIENT_SECRET: ${{ matrix.source == 'reddit' && secrets.REDDIT_CLIENT_SECRET || '' }}
          DISCORD_BOT_TOKEN: ${{ matrix.source == 'discord' && secrets.DISCORD_BOT_TOKEN || '' }}
      # Only where this run fetched or mended a model.
      - uses: actions/cache/save@v5
        if: always() && !endsWith(steps.models.outputs.cache-matched-key, env.MODELS_HASH)
        env:
          MODELS_HASH: ${{ hashFiles('.aurora-monitor-models/**', '!**/vectors/**') }}
        with:
          path: ${{ env.AURORA_MONITOR_MODELS }}
          key: aurora-monitor-models-${{ env.MODELS_HASH }}
      # Also after a failed run, which has still read and saved what it could.
      - uses: actions/cache/save@v5
        if: always() && hashFiles(format('.aurora-monitor-cache/{0}/**', matrix.source)) != ''
        with:
          path: .aurora-monitor-cache/${{ matrix.source }}
          key: aurora-monitor-${{ matrix.source }}-${{ github.run_id }}-${{ github.run_attempt }}
