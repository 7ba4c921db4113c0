# Copy this file, action.yml, action/ and aurora-monitor/ into the manual's repository ("aurora-monitor init"
# does it), then set the repository variable YOUTUBE_MONITOR to "on". Start once by hand with mode "backfill".
name: YouTube monitor

on:
  schedule:
    - cron: '11 9 * * *'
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
    if: vars.YOUTUBE_MONITOR == 'on' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest # YouTube usually refuses yt-dlp here; a self-hosted runner fares better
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
          path: .aurora-monitor-cache/youtube
          key: aurora-monitor-youtube-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: aurora-monitor-youtube-
      # Not pinned: YouTube changes, and an old yt-dlp stops working. Without it, videos wait for a later run.
      - name: Install a current yt-dlp
        continue-on-error: true
        run: |
          python3 -m venv "$RUNNER_TEMP/yt-dlp"
          "$RUNNER_TEMP/yt-dlp/bin/pip" install --quiet --upgrade 'yt-dlp[default]'
          echo "$RUNNER_TEMP/yt-dlp/bin" >> "$GITHUB_PATH"
      # yt-dlp runs YouTube's scripts with Node 22 or later.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action
        with:
          source: youtube
          llm-key: ${{ secrets.AURORA_MONITOR_LLM_KEY }} # only where match.llm needs a key
          mode: ${{ inputs.mode || 'steady-state' }}
          dry-run: ${{ inputs.dry-run || false }}
        env:
          YOUTUBE_API_KEY: ${{ secrets.YOUTUBE_API_KEY }} # optional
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
        if: always() && hashFiles('.aurora-monitor-cache/youtube/**') != ''
        with:
          path: .aurora-monitor-cache/youtube
          key: aurora-monitor-youtube-${{ github.run_id }}-${{ github.run_attempt }}
