# Copy this to .github/workflows/maps.yml in your copy of Ringmap's repository.
# It commits the maps, because the next run starts from their layouts.
name: Maps

on:
  schedule:
    - cron: "17 4 * * *"
  workflow_dispatch:
    inputs:
      accept-changes:
        description: Publish even if over a quarter of a network is gone, renamed or moved
        type: boolean
        default: false

permissions:
  contents: write

concurrency: maps

jobs:
  draw:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      GIT_AUTHOR_NAME: Ringmap
      GIT_AUTHOR_EMAIL: ringmap@example.org
      GIT_COMMITTER_NAME: Ringmap
      GIT_COMMITTER_EMAIL: ringmap@example.org
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install fonts for the scripts that the bundled ones lack
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends fontconfig fonts-noto-core fonts-noto-cjk
      - name: Keep the downloads
        uses: actions/cache@v5
        with:
          path: ~/.cache/ringmap/downloads
          key: ringmap-downloads-${{ github.run_id }}
          restore-keys: ringmap-downloads-
      - name: Draw
        env:
          API_KEY: ${{ secrets.API_KEY }}
          FLAGS: ${{ inputs.accept-changes && '--accept-changes' || '' }}
        run: ./ringmap run $FLAGS
      - name: Commit the maps, also when one of the jobs failed
        if: ${{ !cancelled() }}
        run: |
          git add --force --all output
          git diff --cached --quiet && exit 0
          git diff --cached --name-only --diff-filter=d -z -- '*.changes.md' |
            xargs -0 -r cat >>"$GITHUB_STEP_SUMMARY"
          git commit -m "Update the maps"
          git pull --rebase
          git push
      # GitHub turns off the schedule of a public repository after 60 days without activity.
      - name: Keep the schedule alive
        if: ${{ !cancelled() }}
        run: |
          idle_days=$((($(date +%s) - $(git log -1 --format=%ct)) / 86400))
          [ "$idle_days" -lt 45 ] && exit 0
          git pull --rebase
          git commit --allow-empty -m "Keep the schedule alive"
          git push
