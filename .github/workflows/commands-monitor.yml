# Copy this file, action.yml, action/ and aurora-monitor/ into the manual's repository ("aurora-monitor init"
# does it), then set the repository variable COMMANDS_MONITOR to "on". Without it, replies wait for the daily run.
name: Monitor commands

on:
  issue_comment:
    types: [created, edited]
  discussion_comment:
    types: [created, edited]
  # An untick or a merge in the monitor's own pull request.
  pull_request:
    types: [edited, closed]
  # A command in a review of that pull request.
  pull_request_review:
    types: [submitted, edited]
  pull_request_review_comment:
    types: [created, edited]

permissions:
  contents: write
  issues: write
  discussions: write
  pull-requests: write

jobs:
  monitor:
    # The Action checks that the comment's author may write to the repository.
    if: >-
      vars.COMMANDS_MONITOR == 'on' && (
      (!github.event.pull_request &&
      contains(github.event.comment.body, '/monitor') && github.event.comment.user.type != 'Bot') ||
      (contains(github.event.pull_request.body, 'aurora-monitor:pull') &&
      (github.event_name == 'pull_request' ||
      contains(github.event.review.body, '/monitor') || contains(github.event.comment.body, '/monitor')) &&
      github.event.pull_request.head.repo.full_name == github.repository && github.event.sender.type != 'Bot'))
    # On the job, so that other comments take no place in the queue.
    concurrency:
      group: aurora-monitor
      queue: max
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          # The manual as it is now: the run may have waited in the queue.
          ref: ${{ github.event.repository.default_branch }}
      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action
        with:
          mode: commands
