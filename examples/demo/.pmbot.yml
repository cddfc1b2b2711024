version: '1'
packageManagers:
  - packageManager:
      name: npm
      config:
        bumpConfig:
          defaultBumpRule: major
    ci:
      command: npm ci --no-audit --no-fund && npm test
