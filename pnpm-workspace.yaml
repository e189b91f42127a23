packages:
  - packages/*
  - manual
  - playground
  - tests

allowBuilds:
  esbuild: true
  sharp: true
  workerd: true

# To install Loadstar from git, pnpm runs `pnpm install` here. That must fetch what the build needs, and not what the
# tests and the playground do. So contributors run `pnpm install --recursive`, and the tools live in `tests`.
recursiveInstall: false
verifyDepsBeforeRun: warn
publicHoistPattern: ["@biomejs/biome", "@changesets/cli", vitest]
