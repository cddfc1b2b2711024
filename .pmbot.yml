# yaml-language-server: $schema=dist/pmbot.schema.json
version: '1'
timeBudget: 3h
packageManagers:
  - packageManager:
      name: npm
      config:
        bumpConfig:
          defaultBumpRule: major
          bumpRules:
            # The types follow the oldest Node that pmbot runs on.
            - { pattern: '^@types/node$', bump: minor }
    # The dependencies are in the bundle, and CI fails on a stale one.
    afterUpdate:
      command: npm ci && npm run bundle
      files: dist
    ci:
      workflows: ci.yml
