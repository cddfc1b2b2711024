version: '1'
packageManagers:
  - packageManager:
      name: npm
      config:
        bumpConfig:
          defaultBumpRule: major
    advisories:
      source: advisories # a folder of records, in place of the public service
    ci:
      command: npm ci --no-audit --no-fund && npm test
