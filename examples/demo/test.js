const { equal } = require('node:assert');
const { stripVTControlCharacters } = require('node:util');
const receipt = require('./receipt.js');

const line = receipt(['--files=3', '--size=2048', '--took=60000', '--on=2024-02-29']);
equal(stripVTControlCharacters(line), '29 Feb 2024: 3 files, 2KB, in 1m');
