// A variable source: ${json(package.json):scripts.test} is that value of that file.
const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');

module.exports = class JsonVariables {
  constructor(pmbot) {
    this.configurationVariablesSources = {
      json: {
        resolve({ params: [file], address }) {
          const data = JSON.parse(readFileSync(resolve(pmbot.serviceDir, file), 'utf8'));
          // null lets a fallback take over.
          return { value: address.split('.').reduce((value, key) => value?.[key], data) ?? null };
        },
      },
    };
  }
};
