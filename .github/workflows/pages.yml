# Publishes the release build, with every bash, and the docs on GitHub Pages. See docs/hosting.md.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# A deployment that has begun is left to finish.
concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Restore the packages, the kernel and the old versions of bash
        uses: actions/cache@v4
        with:
          path: |
            ~/.cache/bashlab
            ~/.local/share/bashlab
          key: guest-${{ hashFiles('images/**', 'package-lock.json') }}
      - name: Restore the last site, whose files open pages may still need
        uses: actions/cache@v4
        with:
          path: site
          key: site-${{ github.run_id }}
          restore-keys: site-
      - name: Install what compiles the kernel and bash
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends build-essential gcc-multilib flex bison bc xz-utils
      - run: npm run build:release
        env:
          BASHLAB_USE_ARCHIVE: "yes"
      - run: node dist/cli/main.js export site --all-bash
      - id: pages
        uses: actions/configure-pages@v5
      - name: Build the docs, beside the playground
        run: |
          npx tsx scripts/docs-site/build.ts "$BASE_PATH/"
          rm -rf site/docs
          mv dist-docs site/docs
        env:
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
