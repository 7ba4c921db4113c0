# Publishes the report as this repository's GitHub Pages site, IN PLACE OF any site that it has now. If the
# manual itself is on Pages, leave this off and see docs/guides/report.md. Otherwise run "aurora-monitor init",
# copy this file into the manual's repository, choose "GitHub Actions" as the source under Settings > Pages,
# and set the repository variable REPORT_PAGES to "on".
name: Report pages

on:
  schedule:
    - cron: '43 12 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: read
  discussions: read
  pages: write
  id-token: write

concurrency:
  group: aurora-monitor-pages

jobs:
  publish:
    # A start by hand needs the variable too, so that a stray click cannot replace a site.
    if: vars.REPORT_PAGES == 'on'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pages
        uses: actions/configure-pages@v6
      - run: |
          cli=.github/actions/aurora-monitor/action/cli.mjs
          [ -f "$cli" ] || cli=action/cli.mjs # where the Action is in the repository's root
          node "$cli" report --out "$RUNNER_TEMP/report" --url "$SITE_URL"
        env:
          GITHUB_TOKEN: ${{ github.token }}
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ runner.temp }}/report
      - id: deploy
        uses: actions/deploy-pages@v5
