export const id = 522;
export const ids = [522];
export const modules = {

/***/ 15756:
/***/ ((module) => {

const { hasOwnProperty } = Object.prototype

const encode = (obj, opt = {}) => {
  if (typeof opt === 'string') {
    opt = { section: opt }
  }
  opt.align = opt.align === true
  opt.newline = opt.newline === true
  opt.sort = opt.sort === true
  opt.whitespace = opt.whitespace === true || opt.align === true
  // The `typeof` check is required because accessing the `process` directly fails on browsers.
  /* istanbul ignore next */
  opt.platform = opt.platform || (typeof process !== 'undefined' && process.platform)
  opt.bracketedArray = opt.bracketedArray !== false

  /* istanbul ignore next */
  const eol = opt.platform === 'win32' ? '\r\n' : '\n'
  const separator = opt.whitespace ? ' = ' : '='
  const children = []

  const keys = opt.sort ? Object.keys(obj).sort() : Object.keys(obj)

  let padToChars = 0
  // If aligning on the separator, then padToChars is determined as follows:
  // 1. Get the keys
  // 2. Exclude keys pointing to objects unless the value is null or an array
  // 3. Add `[]` to array keys
  // 4. Ensure non empty set of keys
  // 5. Reduce the set to the longest `safe` key
  // 6. Get the `safe` length
  if (opt.align) {
    padToChars = safe(
      (
        keys
          .filter(k => obj[k] === null || Array.isArray(obj[k]) || typeof obj[k] !== 'object')
          .map(k => Array.isArray(obj[k]) ? `${k}[]` : k)
      )
        .concat([''])
        .reduce((a, b) => safe(a).length >= safe(b).length ? a : b)
    ).length
  }

  let out = ''
  const arraySuffix = opt.bracketedArray ? '[]' : ''

  for (const k of keys) {
    const val = obj[k]
    if (val && Array.isArray(val)) {
      for (const item of val) {
        out += safe(`${k}${arraySuffix}`).padEnd(padToChars, ' ') + separator + safe(item) + eol
      }
    } else if (val && typeof val === 'object') {
      children.push(k)
    } else {
      out += safe(k).padEnd(padToChars, ' ') + separator + safe(val) + eol
    }
  }

  if (opt.section && out.length) {
    out = '[' + safe(opt.section) + ']' + (opt.newline ? eol + eol : eol) + out
  }

  for (const k of children) {
    const nk = splitSections(k, '.').join('\\.')
    const section = (opt.section ? opt.section + '.' : '') + nk
    const child = encode(obj[k], {
      ...opt,
      section,
    })
    if (out.length && child.length) {
      out += eol
    }

    out += child
  }

  return out
}

function splitSections (str, separator) {
  var lastMatchIndex = 0
  var lastSeparatorIndex = 0
  var nextIndex = 0
  var sections = []

  do {
    nextIndex = str.indexOf(separator, lastMatchIndex)

    if (nextIndex !== -1) {
      lastMatchIndex = nextIndex + separator.length

      if (nextIndex > 0 && str[nextIndex - 1] === '\\') {
        continue
      }

      sections.push(str.slice(lastSeparatorIndex, nextIndex))
      lastSeparatorIndex = nextIndex + separator.length
    }
  } while (nextIndex !== -1)

  sections.push(str.slice(lastSeparatorIndex))

  return sections
}

const decode = (str, opt = {}) => {
  opt.bracketedArray = opt.bracketedArray !== false
  const out = Object.create(null)
  let p = out
  let section = null
  //          section          |key      = value
  const re = /^\[([^\]]*)\]\s*$|^([^=]+)(=(.*))?$/i
  const lines = str.split(/[\r\n]+/g)
  const duplicates = {}

  for (const line of lines) {
    if (!line || line.match(/^\s*[;#]/) || line.match(/^\s*$/)) {
      continue
    }
    const match = line.match(re)
    if (!match) {
      continue
    }
    if (match[1] !== undefined) {
      section = unsafe(match[1])
      if (section === '__proto__') {
        // not allowed
        // keep parsing the section, but don't attach it.
        p = Object.create(null)
        continue
      }
      p = out[section] = out[section] || Object.create(null)
      continue
    }
    const keyRaw = unsafe(match[2])
    let isArray
    if (opt.bracketedArray) {
      isArray = keyRaw.length > 2 && keyRaw.slice(-2) === '[]'
    } else {
      duplicates[keyRaw] = (duplicates?.[keyRaw] || 0) + 1
      isArray = duplicates[keyRaw] > 1
    }
    const key = isArray && keyRaw.endsWith('[]')
      ? keyRaw.slice(0, -2) : keyRaw

    if (key === '__proto__') {
      continue
    }
    const valueRaw = match[3] ? unsafe(match[4]) : true
    const value = valueRaw === 'true' ||
      valueRaw === 'false' ||
      valueRaw === 'null' ? JSON.parse(valueRaw)
      : valueRaw

    // Convert keys with '[]' suffix to an array
    if (isArray) {
      if (!hasOwnProperty.call(p, key)) {
        p[key] = []
      } else if (!Array.isArray(p[key])) {
        p[key] = [p[key]]
      }
    }

    // safeguard against resetting a previously defined
    // array by accidentally forgetting the brackets
    if (Array.isArray(p[key])) {
      p[key].push(value)
    } else {
      p[key] = value
    }
  }

  // {a:{y:1},"a.b":{x:2}} --> {a:{y:1,b:{x:2}}}
  // use a filter to return the keys that have to be deleted.
  const remove = []
  for (const k of Object.keys(out)) {
    if (!hasOwnProperty.call(out, k) ||
      typeof out[k] !== 'object' ||
      Array.isArray(out[k])) {
      continue
    }

    // see if the parent section is also an object.
    // if so, add it to that, and mark this one for deletion
    const parts = splitSections(k, '.')
    p = out
    const l = parts.pop()
    const nl = l.replace(/\\\./g, '.')
    for (const part of parts) {
      if (part === '__proto__') {
        continue
      }
      if (!hasOwnProperty.call(p, part) || typeof p[part] !== 'object') {
        p[part] = Object.create(null)
      }
      p = p[part]
    }
    if (p === out && nl === l) {
      continue
    }

    p[nl] = out[k]
    remove.push(k)
  }
  for (const del of remove) {
    delete out[del]
  }

  return out
}

const isQuoted = val => {
  return (val.startsWith('"') && val.endsWith('"')) ||
    (val.startsWith("'") && val.endsWith("'"))
}

const safe = val => {
  if (
    typeof val !== 'string' ||
    val.match(/[=\r\n]/) ||
    val.match(/^\[/) ||
    (val.length > 1 && isQuoted(val)) ||
    val !== val.trim()
  ) {
    return JSON.stringify(val)
  }
  return val.split(';').join('\\;').split('#').join('\\#')
}

const unsafe = val => {
  val = (val || '').trim()
  if (isQuoted(val)) {
    // remove the single quotes before calling JSON.parse
    if (val.charAt(0) === "'") {
      val = val.slice(1, -1)
    }
    try {
      val = JSON.parse(val)
    } catch {
      // ignore errors
    }
  } else {
    // walk the val to find the first not-escaped ; character
    let esc = false
    let unesc = ''
    for (let i = 0, l = val.length; i < l; i++) {
      const c = val.charAt(i)
      if (esc) {
        if ('\\;#'.indexOf(c) !== -1) {
          unesc += c
        } else {
          unesc += '\\' + c
        }

        esc = false
      } else if (';#'.indexOf(c) !== -1) {
        break
      } else if (c === '\\') {
        esc = true
      } else {
        unesc += c
      }
    }
    if (esc) {
      unesc += '\\'
    }

    return unesc.trim()
  }
  return val
}

module.exports = {
  parse: decode,
  decode,
  stringify: encode,
  encode,
  safe,
  unsafe,
}


/***/ }),

/***/ 16353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 51866:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Range = __webpack_require__(96782)
const gt = __webpack_require__(16599)

const minVersion = (range, loose) => {
  range = new Range(range, loose)

  let minver = new SemVer('0.0.0')
  if (range.test(minver)) {
    return minver
  }

  minver = new SemVer('0.0.0-0')
  if (range.test(minver)) {
    return minver
  }

  minver = null
  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let setMin = null
    comparators.forEach((comparator) => {
      // Clone to avoid manipulating the comparator's semver object.
      const compver = new SemVer(comparator.semver.version)
      switch (comparator.operator) {
        case '>':
          if (compver.prerelease.length === 0) {
            compver.patch++
          } else {
            compver.prerelease.push(0)
          }
          compver.raw = compver.format()
          /* fallthrough */
        case '':
        case '>=':
          if (!setMin || gt(compver, setMin)) {
            setMin = compver
          }
          break
        case '<':
        case '<=':
          /* Ignore maximum versions */
          break
        /* istanbul ignore next */
        default:
          throw new Error(`Unexpected operation: ${comparator.operator}`)
      }
    })
    if (setMin && (!minver || gt(minver, setMin))) {
      minver = setMin
    }
  }

  if (minver && range.test(minver)) {
    return minver
  }

  return null
}
module.exports = minVersion


/***/ }),

/***/ 64737:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const Range = __webpack_require__(96782)
const validRange = (range, options) => {
  try {
    // Return '*' instead of '' so that truthiness works.
    // This will throw if it's invalid anyway
    return new Range(range, options).range || '*'
  } catch (er) {
    return null
  }
}
module.exports = validRange


/***/ }),

/***/ 79475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ projectPath),
/* harmony export */   S$: () => (/* binding */ BatchAdapter),
/* harmony export */   af: () => (/* binding */ NO_FURTHER_OPTIONS)
/* harmony export */ });
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);

/** The config schema of an adapter that takes `bumpConfig` alone. */
const NO_FURTHER_OPTIONS = { type: 'object', additionalProperties: false, properties: {} };
/** An adapter that applies whole sets. */
class BatchAdapter {
    context;
    logger;
    constructor(context, logger) {
        this.context = context;
        this.logger = logger;
    }
    update(dependency, config) {
        return this.updateAll([dependency], config);
    }
}
/** The absolute form of a path relative to the entry's directory. Throws if it leaves the repository. */
function projectPath({ rootDir, workdir }, ...parts) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(rootDir, workdir, ...parts);
}


/***/ }),

/***/ 39247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ directoriesWith),
/* harmony export */   d: () => (/* binding */ projectsWith)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The directories that hold a file of this name, shallowest first. */
function directoriesWith({ paths }, name) {
    const matches = (file) => (typeof name === 'string' ? file === name : name.test(file));
    const directories = paths
        .filter((path) => matches(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))
        .map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    const depth = (directory) => (directory === '.' ? 0 : directory.split('/').length);
    return [...new Set(directories)].sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1));
}
/** The directories with such a manifest, except those that lie inside another and have no lock of their own. */
function projectsWith(repository, manifest, lock) {
    const [all, locked] = [directoriesWith(repository, manifest), directoriesWith(repository, lock)];
    const isMember = (directory) => all.some((outer) => outer !== directory && (outer === '.' || directory.startsWith(`${outer}/`)));
    return all.filter((directory) => locked.includes(directory) || !isMember(directory));
}


/***/ }),

/***/ 60521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** Replaces these stretches and no other byte. An edit given twice counts once. */
function applyEdits(original, edits) {
    let result = '';
    let last = { start: -1, end: 0, text: '' };
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
        if (edit.start === last.start && edit.end === last.end && edit.text === last.text)
            continue;
        if (edit.start < last.end)
            throw new Error(`Two edits overlap at offset ${edit.start}.`);
        result += original.slice(last.end, edit.start) + edit.text;
        last = edit;
    }
    return result + original.slice(last.end);
}


/***/ }),

/***/ 23034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ credentialPrefix),
/* harmony export */   m: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47797);
/* harmony import */ var _npmrc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40080);



const CREDENTIAL = /(^|:)(_authToken|_auth|_password)$/i;
function base64(text) {
    return Buffer.from(text).toString('base64');
}
/** A registry's address as it stands before a credential's key: `//host/path/`. */
function credentialPrefix(registry) {
    return registry.replace(/^(https?:)?\/\/([^/]*@)?/, '//').replace(/\/*$/, '/');
}
/** `prefix` is a registry's, or a scope's where the tool has credentials by scope. */
function authorizationAt(values, prefix) {
    const [token, auth, user, password] = ['_authToken', '_auth', 'username', '_password'].map((key) => values.get(`${prefix}:${key}`));
    if (token)
        return `Bearer ${token}`;
    if (auth)
        return `Basic ${auth}`;
    return user && password
        ? `Basic ${base64(`${user}:${Buffer.from(password, 'base64').toString()}`)}`
        : undefined;
}
/** From the registry's own path up to its host, with and without the last slash. */
function prefixesOf(url) {
    const prefixes = [];
    for (let key = `//${url.host}${url.pathname}`; key !== '//'; key = key.replace(/([^/]+|\/)$/, '')) {
        prefixes.push(key);
    }
    return prefixes;
}
function accessTo(context, { values }, address, scope) {
    if (!/^https?:\/\//.test(address) || !URL.canParse(address) || address.includes('${')) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The registry for ${scope || 'this project'} is not a valid address.`, 'bad-settings', {
            remedy: "Mend it in the package manager's settings, and set any variable that it names.",
        });
    }
    const url = new URL(address.replace(/\/*$/, '/'));
    if (url.password)
        context.tools.addSecret(decodeURIComponent(url.password));
    const prefixes = prefixesOf(url);
    const fileAt = (...keys) => {
        const path = keys.map((key) => values.get(key)).find(Boolean);
        return path === undefined ? undefined : (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextIfPresent */ .Ge)((0,_npmrc_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveSettingPath */ .kA)(context, path));
    };
    const own = (key) => prefixes.map((prefix) => `${prefix}:${key}`);
    const proxy = values.get('https-proxy') ?? values.get('proxy');
    return {
        registry: url.href,
        authorization: [scope, ...prefixes].map((prefix) => authorizationAt(values, prefix)).find(Boolean),
        connection: {
            ca: fileAt(...own('cafile'), 'cafile') ?? values.get('ca'),
            cert: fileAt(...own('certfile'), 'certfile') ?? values.get('cert'),
            key: fileAt(...own('keyfile'), 'keyfile') ?? values.get('key'),
            insecure: values.get('strict-ssl') === 'false',
            proxy: proxy === 'false' ? '' : proxy,
            noProxy: (values.get('noproxy') ?? values.get('no-proxy'))?.replaceAll('\n', ','),
        },
    };
}
/** Where each package is looked up, and with what. The tool is asked only if no setting names a registry. */
async function settingsFrom(context, npmrc, askDefault) {
    const { values, variables } = npmrc;
    for (const [key, value] of values) {
        if (!CREDENTIAL.test(key) || value.includes('${'))
            continue;
        context.tools.addSecret(value);
        if (key.endsWith('_password'))
            context.tools.addSecret(Buffer.from(value, 'base64').toString());
    }
    const standard = values.get('registry') ?? (await askDefault()).trim();
    // Older tools take a credential that names no registry as the main one's.
    for (const key of ['_authToken', '_auth', 'username', '_password']) {
        const [bare, full] = [values.get(key), `${credentialPrefix(standard)}:${key}`];
        if (bare && !values.has(full))
            values.set(full, bare);
    }
    const known = new Map();
    return {
        allowEnv: variables,
        accessFor(name) {
            const scope = /^@[^/]+/.exec(name)?.[0] ?? '';
            const access = known.get(scope) ?? accessTo(context, npmrc, values.get(`${scope}:registry`) ?? standard, scope);
            known.set(scope, access);
            return access;
        },
    };
}


/***/ }),

/***/ 71351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ JavaScriptAdapter)
});

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/json.ts
var json = __webpack_require__(46364);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./node_modules/semver/ranges/min-version.js
var min_version = __webpack_require__(51866);
var min_version_default = /*#__PURE__*/__webpack_require__.n(min_version);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/data.ts
var data = __webpack_require__(95188);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/ranges.ts
var ranges = __webpack_require__(42306);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/specifier.ts
var javascript_specifier = __webpack_require__(16598);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/workspaces.ts
var workspaces = __webpack_require__(73694);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/declarations.ts





/** Every place that has a say in the version that this manifest gets, the deciding one first. */
function declarationsOf(project, manifest, name) {
    const own = workspaces/* SECTIONS */.bP.flatMap((section) => {
        const spec = (0,data/* recordAt */.zR)(manifest.content, section)[name];
        const role = section === 'peerDependencies' ? 'peer' : 'dependency';
        return typeof spec === 'string' ? [{ file: manifest.file, path: [section, name], spec, role }] : [];
    });
    const override = project.overrides.get(name);
    return (override && own.length > 0 ? [override, ...own] : own).map((declaration) => {
        const entry = project.findInCatalog?.(name, declaration.spec);
        return entry ? { ...entry, role: declaration.role } : declaration;
    });
}
function lockedVersion(project, lock, manifest, name) {
    const specs = declarationsOf(project, manifest, name).map(({ spec }) => spec);
    return lock.versionOf(manifest.directory, name, specs);
}
function explainUnlocked(project, declarations) {
    if (declarations.every(({ role }) => role !== 'dependency')) {
        return { code: 'peer', message: 'It is only a peer dependency, and no version of it is locked.' };
    }
    const message = `${project.lockFile} holds no version that its range admits. Install, and commit that file.`;
    return { code: 'stale-lock', message };
}
function declare(project, lock, manifest, name) {
    const all = declarationsOf(project, manifest, name);
    const [deciding] = all;
    if (!deciding)
        return [];
    const specifier = (0,javascript_specifier/* parseSpecifier */.as)(name, deciding.spec);
    const locked = lock && lockedVersion(project, lock, manifest, name);
    const lowest = specifier && min_version_default()(specifier.range, { loose: true })?.version;
    // An address may hold a password.
    const current = locked ?? lowest ?? deciding.spec.replace(/\/\/[^/]*@/, '//');
    const declarations = all.filter(({ spec }) => {
        const other = (0,javascript_specifier/* parseSpecifier */.as)(name, spec);
        return other !== undefined && other.package === specifier?.package && (0,ranges/* admits */.t)(other.range, current);
    });
    const findSkip = () => {
        if (!specifier || !lowest)
            return (0,javascript_specifier/* explainSpecifier */.YF)(deciding.spec);
        const isMember = project.manifests.some(({ content }) => content.name === name && content !== manifest.content);
        if (isMember && !locked)
            return (0,javascript_specifier/* explainSpecifier */.YF)('workspace:');
        if (project.isPatched(specifier.package, current))
            return (0,javascript_specifier/* explainSpecifier */.YF)('patch:');
        return lock && (!locked || declarations.length === 0) ? explainUnlocked(project, all) : undefined;
    };
    const needs = (section) => name in (0,data/* recordAt */.zR)(manifest.content, section);
    return [
        {
            name,
            current,
            skip: findSkip(),
            files: [manifest.file, ...declarations.map(({ file }) => file)],
            development: !needs('dependencies') && !needs('optionalDependencies') && needs('devDependencies'),
            meta: { package: specifier?.package ?? name, users: [manifest.directory], declarations, peers: {} },
        },
    ];
}
/** Every direct dependency. Manifests that are on the same version of a package share one. */
function listDeclared(project, lock) {
    const merged = new Map();
    for (const manifest of project.manifests) {
        const names = new Set(workspaces/* SECTIONS */.bP.flatMap((section) => Object.keys((0,data/* recordAt */.zR)(manifest.content, section))));
        for (const found of [...names].flatMap((name) => declare(project, lock, manifest, name))) {
            const key = [found.name, found.meta.package, found.current, found.skip?.code].join(' ');
            const known = merged.get(key);
            known?.meta.users.push(...found.meta.users);
            known?.meta.declarations.push(...found.meta.declarations);
            merged.set(key, {
                ...(known ?? found),
                files: [...new Set([known?.files ?? [], found.files ?? []].flat())],
                development: found.development && (known?.development ?? true),
            });
        }
    }
    return [...merged.values()].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/draft.ts



/** One set of updates on its way into the project's files. Every write starts from the bytes that were there. */
class Draft {
    context;
    changes;
    setStrings;
    originals = new Map();
    originalLock;
    lockPath;
    constructor(context, project, changes, setStrings) {
        this.context = context;
        this.changes = changes;
        this.setStrings = setStrings;
        for (const file of new Set([...project.manifests, ...changes].map(({ file }) => file))) {
            this.originals.set(file, (0,external_node_fs_.readFileSync)((0,base/* projectPath */.DZ)(context, file)));
        }
        this.lockPath = (0,base/* projectPath */.DZ)(context, project.lockFile);
        this.originalLock = (0,external_node_fs_.existsSync)(this.lockPath) ? (0,external_node_fs_.readFileSync)(this.lockPath) : undefined;
    }
    get oldLock() {
        return this.originalLock && (0,text_file/* decodeText */.g7)(this.originalLock).text;
    }
    /** Writes the manifests for the tool to read: in UTF-8, whatever they were saved in. */
    stage(specs, editRoot = (text) => text) {
        for (const [file, bytes] of this.originals) {
            const text = this.edited(file, (0,text_file/* decodeText */.g7)(bytes).text, specs);
            (0,external_node_fs_.writeFileSync)((0,base/* projectPath */.DZ)(this.context, file), file === 'package.json' ? editRoot(text) : text);
        }
    }
    /** Writes the manifests as they are to be committed, undoing whatever the tool did to them. */
    finish() {
        for (const [file, bytes] of this.originals) {
            const { text, ...form } = (0,text_file/* decodeText */.g7)(bytes);
            (0,external_node_fs_.writeFileSync)((0,base/* projectPath */.DZ)(this.context, file), (0,text_file/* encodeText */.wx)(this.edited(file, text, 'final'), form));
        }
        if (!this.originalLock)
            this.resetLock();
        else if (this.oldLock?.includes('\r\n'))
            this.editLock((text) => text.replace(/\r?\n/g, '\r\n'));
    }
    discard() {
        for (const [file, bytes] of this.originals)
            (0,external_node_fs_.writeFileSync)((0,base/* projectPath */.DZ)(this.context, file), bytes);
        this.resetLock();
    }
    resetLock() {
        if (this.originalLock)
            (0,external_node_fs_.writeFileSync)(this.lockPath, this.originalLock);
        else
            (0,external_node_fs_.rmSync)(this.lockPath, { force: true });
    }
    readLock() {
        return (0,external_node_fs_.existsSync)(this.lockPath) ? (0,text_file/* decodeText */.g7)((0,external_node_fs_.readFileSync)(this.lockPath)).text : '';
    }
    editLock(edit) {
        if ((0,external_node_fs_.existsSync)(this.lockPath))
            (0,external_node_fs_.writeFileSync)(this.lockPath, edit(this.readLock()));
    }
    edited(file, text, specs) {
        const edits = this.changes
            .filter((change) => change.file === file && change[specs] !== change.spec)
            .map((change) => ({ path: change.path, value: change[specs] }));
        return edits.length > 0 ? this.setStrings(file, text, edits) : text;
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/lockstep.ts
var lockstep = __webpack_require__(86249);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var shared_releases = __webpack_require__(62452);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var source = __webpack_require__(99915);
// EXTERNAL MODULE: ./node_modules/semver/classes/range.js
var classes_range = __webpack_require__(96782);
var range_default = /*#__PURE__*/__webpack_require__.n(classes_range);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(78469);
var compare_default = /*#__PURE__*/__webpack_require__.n(compare);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var valid = __webpack_require__(64737);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/engines.ts






/** A manifest's `engines.node`, if it is a range. */
function nodeRangeOf(manifest) {
    const { node } = (0,data/* stringsAt */.kp)(manifest, 'engines');
    return node !== undefined && valid_default()(node, { loose: true }) !== null ? node : undefined;
}
function alternativesOf(range) {
    return new (range_default())(range, { loose: true }).set.map((parts) => parts.map(({ value }) => value).join(' '));
}
/** The oldest Node that the project names and that the current version of the dependency runs on too. */
function oldestNode(projectRanges, currentRange = '*') {
    if (projectRanges.length === 0)
        return undefined;
    const shared = projectRanges
        .flatMap(alternativesOf)
        .flatMap((own) => alternativesOf(currentRange).flatMap((other) => min_version_default()(`${own} ${other}`) ?? []));
    return (shared.sort((compare_default()))[0] ?? min_version_default()(currentRange, { loose: true }))?.version;
}
/** Why a release would raise the project's minimum Node, if it would. */
function findRuntimeBlock(release, oldest) {
    const needed = oldest === undefined ? undefined : nodeRangeOf(release);
    if (oldest === undefined || needed === undefined || (0,ranges/* admits */.t)(needed, oldest))
        return undefined;
    return { code: 'runtime', message: `It needs Node ${needed}, and engines.node admits ${oldest}.` };
}

;// CONCATENATED MODULE: ./src/adapters/shared/javascript/manifest-edits.ts



function rangeOf(name, { spec }) {
    return (0,javascript_specifier/* parseSpecifier */.as)(name, spec)?.range ?? spec;
}
function withRange(name, { spec }, range) {
    return ((0,javascript_specifier/* parseSpecifier */.as)(name, spec)?.prefix ?? '') + range;
}
function movedSpec(name, declaration, version) {
    const moved = (0,ranges/* moveRange */.p)(rangeOf(name, declaration), version, declaration.role === 'peer');
    return moved === undefined ? undefined : withRange(name, declaration, moved);
}
function changesOf(update, movesRanges) {
    const { name, wanted, meta } = update;
    const isInRange = update.releases?.find(({ version }) => version === wanted)?.inRange === true;
    const placeOf = ({ file, path }) => JSON.stringify([file, path]);
    // A catalog's entry may serve as a peer range and as a dependency, and then moves as the latter.
    const peersFirst = meta.declarations.toSorted((a, b) => Number(b.role === 'peer') - Number(a.role === 'peer'));
    const places = [...new Map(peersFirst.map((place) => [placeOf(place), place])).values()];
    return places.map((place) => {
        const final = isInRange && !movesRanges ? place.spec : movedSpec(name, place, wanted);
        if (final === undefined) {
            throw new api.UpdateError('unresolvable', `The range ${place.spec} of ${name} cannot be moved to ${wanted}.`);
        }
        const isOnlyAPromise = place.role === 'peer' && places.some(({ file, role }) => file === place.file && role === 'dependency');
        return { ...place, update, final, pinned: isOnlyAPromise ? final : withRange(name, place, wanted) };
    });
}
function planChanges(updates, movesRanges) {
    return updates.flatMap((update) => changesOf(update, movesRanges));
}

;// CONCATENATED MODULE: ./src/adapters/shared/javascript/lookup.ts









function sourceOf(release) {
    const address = (0,data/* stringsAt */.kp)(release).repository ?? (0,data/* stringsAt */.kp)(release, 'repository').url;
    return (0,source/* sourceFrom */.Y)(address?.replace(/^(?=[\w-]+\/[\w.-]+$)/, 'github:'));
}
/** Without a lock file, a project is on the newest version that would change none of its files. */
function unlockedVersion({ name, current, meta }, packument, movesRanges) {
    const changesNothing = (version) => meta.declarations.every((declaration) => (0,ranges/* admits */.t)(rangeOf(name, declaration), version) &&
        (!movesRanges || movedSpec(name, declaration, version) === declaration.spec));
    const published = Object.keys(packument.versions).map((version) => ({ version }));
    const { releases } = (0,shared_releases/* findReleases */.O)({
        scheme: semver_scheme/* semverScheme */.I,
        current,
        published,
        latestTag: packument.tags.latest,
    });
    return releases?.findLast(({ version }) => changesNothing(version))?.version ?? current;
}
function describe(setting, dependency, packument) {
    const { project, hasLock, movesRanges } = setting;
    const { name, meta } = dependency;
    const { versions, times, tags } = packument;
    const current = hasLock ? dependency.current : unlockedVersion(dependency, packument, movesRanges);
    const found = (0,shared_releases/* findReleases */.O)({
        scheme: semver_scheme/* semverScheme */.I,
        current,
        published: Object.keys(versions).map((version) => ({
            version,
            publishedAt: times[version],
            withdrawn: Boolean((0,data/* recordAt */.zR)(versions, version).deprecated),
        })),
        latestTag: tags.latest,
        inRange: (version) => meta.declarations.every((declaration) => (0,ranges/* admits */.t)(rangeOf(name, declaration), version)),
    });
    const { releases = [] } = found;
    const notice = (0,data/* stringsAt */.kp)(versions, current).deprecated;
    const warnings = notice ? [`${name} ${current} is deprecated: ${notice.slice(0, 300)}`] : undefined;
    if (releases.length === 0)
        return { ...found, warnings };
    const nodeRanges = project.manifests
        .filter(({ directory }) => meta.users.includes(directory))
        .flatMap(({ content }) => nodeRangeOf(content) ?? nodeRangeOf(project.root.content) ?? []);
    const oldest = oldestNode(nodeRanges, nodeRangeOf(versions[current]));
    for (const release of releases) {
        const { version, inRange } = release;
        const stuck = !inRange && meta.declarations.find((place) => movedSpec(name, place, version) === undefined);
        release.blocked = stuck
            ? { code: 'out-of-range', message: `The range ${stuck.spec} has to be changed by hand.` }
            : findRuntimeBlock(versions[version], oldest);
    }
    const peers = [current, ...releases.map(({ version }) => version)]
        .map((version) => [version, (0,data/* stringsAt */.kp)(versions, version, 'peerDependencies')])
        .filter(([, ranges]) => Object.keys(ranges).length > 0);
    const source = sourceOf(versions[found.latest]);
    return { ...found, warnings, source, meta: { ...meta, peers: Object.fromEntries(peers) } };
}
/** Completes the dependencies from the registry. Each package is read once, and only what is needed is kept. */
function lookUpPackages(setting, declared) {
    let outdatedLead = 0;
    const lookUp = (0,lookups/* oncePerKey */.G5)(async function read(name, full = outdatedLead > 0) {
        const packument = await setting.registry.read(name, full);
        if (!packument) {
            throw new api.PmbotError(`The registry has no package ${name}.`, 'not-found', {
                remedy: "Check its name, and the registry and credentials in the package manager's settings.",
            });
        }
        const uses = declared.filter(({ meta, skip }) => meta.package === name && !skip);
        const found = new Map(uses.map((use) => [use, describe(setting, use, packument)]));
        const isOutdated = [...found.values()].some(({ releases }) => releases?.length);
        // The abbreviated form shows that a package is current. Where most are not, it is a wasted request.
        if (isOutdated && !packument.isFull)
            return read(name, true);
        outdatedLead += isOutdated ? 1 : -1;
        if (isOutdated)
            setting.onOutdated(packument);
        return found;
    });
    return (0,lookups/* lookUpAll */.CD)(setting.context, declared, async (dependency) => (await lookUp(dependency.meta.package)).get(dependency) ?? {});
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/manifests.ts
var manifests = __webpack_require__(29540);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/registry.ts
var registry = __webpack_require__(63695);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/adapter.ts











/** What npm, pnpm and Yarn have in common: the manifests, the registry, and the checks on the new lock file. */
class JavaScriptAdapter extends base/* BatchAdapter */.S$ {
    base;
    registry;
    setStrings = (_file, text, edits) => (0,json/* setJsonStrings */.x)(text, edits);
    /** The project at the source branch's commit. */
    get project() {
        return this.readBase().project;
    }
    get lock() {
        return this.readBase().lock;
    }
    openRegistry() {
        return (this.registry ??= this.readSettings().then((settings) => new registry/* Registry */.O(this.context, settings)));
    }
    async listDependencies({ bumpConfig } = {}) {
        const { context, project, lock } = this;
        const setting = {
            context,
            project,
            registry: await this.openRegistry(),
            hasLock: lock !== undefined,
            movesRanges: bumpConfig !== undefined,
            onOutdated: (packument) => this.onOutdated?.(packument),
        };
        return lookUpPackages(setting, listDeclared(project, lock));
    }
    listTrackedFiles() {
        const { manifests, lockFile } = this.project;
        return [...manifests.map(({ file }) => file), ...(this.lock ? [lockFile] : [])];
    }
    findLockstep(updates) {
        return (0,lockstep/* findPairs */.b)(updates);
    }
    async updateAll(updates, { bumpConfig } = {}) {
        const changes = planChanges(updates, bumpConfig !== undefined);
        const draft = new Draft(this.context, this.project, changes, this.setStrings);
        try {
            const notes = await this.resolve(draft);
            draft.finish();
            return { notes, indirectChanges: this.checkLock(updates) };
        }
        catch (error) {
            draft.discard();
            throw error;
        }
    }
    readBase() {
        return (this.base ??= this.readFiles());
    }
    readFiles() {
        const project = this.readProject();
        const text = (0,manifests/* readProjectFile */.SI)(this.context, project.lockFile);
        const label = (0,manifests/* labelOf */.Wy)(this.context, project.lockFile);
        return { project, lock: text === undefined ? undefined : this.parseLock(text, label) };
    }
    /** Throws unless the new lock file is what the report will say, and gives what else moved in it. */
    checkLock(updates) {
        const [before, { project, lock }] = [this.lock, this.readFiles()];
        if (!before || !lock)
            return [];
        if (lock.format !== before.format) {
            const tool = this.getPackageManagerType();
            const message = `This ${tool} would change ${project.lockFile} from format ${before.format} to ${lock.format}.`;
            throw new api.UpdateError('fatal', message, {
                remedy: `Install the ${tool} that the project uses, or name it under \`packageManager\` in package.json.`,
            });
        }
        for (const update of updates) {
            for (const manifest of project.manifests.filter(({ directory }) => update.meta.users.includes(directory))) {
                (0,lock_changes/* assertLocked */.V)(update, lockedVersion(project, lock, manifest, update.name));
            }
        }
        const byRealName = updates.map((update) => ({ ...update, name: update.meta.package }));
        return (0,lock_changes/* findIndirectChanges */.J)(before.packages, lock.packages, byRealName);
    }
}


/***/ }),

/***/ 25266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ keepAddresses),
/* harmony export */   z: () => (/* binding */ isNewAddress)
/* harmony export */ });
const TARBALL = /https?:\/\/[^\s"',{}]+\/-\/[^\s"',{}]+/g;
/** Reads `<base><name>/-/<file>`, the form in which registries serve packages. */
function parseTarball(url) {
    const match = /^(.+?\/)((?:@[^/]+(?:\/|%2f))?[^/]+)\/-\/(?:@[^/]+\/)?([^/]+\.tgz(?:#\w+)?)$/i.exec(url);
    const [, base, name = '', file = ''] = match ?? [];
    return base && URL.canParse(base) ? { base, name: name.replace(/%2f/i, '/'), file } : undefined;
}
function hostOf(url) {
    return new URL(url).host;
}
/** Whether this is a registry's usual address for a package, on a host that the old lock file does not name. */
function isNewAddress(oldLock, url) {
    return (parseTarball(url) !== undefined &&
        ![hostOf(url), encodeURIComponent(hostOf(url))].some((host) => oldLock.includes(host)));
}
/** Gives what came through a mirror the address at which the old lock file had that registry's packages. */
function keepAddresses(oldLock, newLock, settings) {
    const registryOf = (name) => settings.accessFor(name).registry;
    const byName = new Map();
    const counts = new Map();
    const byRegistry = new Map();
    for (const { base, name } of (oldLock.match(TARBALL) ?? []).flatMap((url) => parseTarball(url) ?? [])) {
        byName.set(name, base);
        counts.set(base, (counts.get(base) ?? 0) + 1);
    }
    for (const [name, base] of byName) {
        const usual = byRegistry.get(registryOf(name)) ?? '';
        if ((counts.get(base) ?? 0) > (counts.get(usual) ?? 0))
            byRegistry.set(registryOf(name), base);
    }
    return newLock.replace(TARBALL, (url) => {
        const tarball = parseTarball(url);
        if (!tarball || counts.has(tarball.base))
            return url;
        const { name, file } = tarball;
        const base = byName.get(name) ?? byRegistry.get(registryOf(name));
        const isFromRegistry = byName.has(name) || hostOf(url) === hostOf(registryOf(name));
        return base && isFromRegistry ? `${base}${name}/-/${file}` : url;
    });
}


/***/ }),

/***/ 95188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   kp: () => (/* binding */ stringsAt),
/* harmony export */   zR: () => (/* binding */ recordAt)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

/** The mapping at this path of parsed data, or an empty one. */
function recordAt(data, ...path) {
    const value = path.reduce((outer, key) => ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(outer) ? outer[key] : undefined), data);
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value : {};
}
/** The same, with only the values that are strings. */
function stringsAt(data, ...path) {
    const entries = Object.entries(recordAt(data, ...path));
    return Object.fromEntries(entries.filter((entry) => typeof entry[1] === 'string'));
}
function stringsIn(list) {
    return [list].flat().filter((item) => typeof item === 'string');
}


/***/ }),

/***/ 64231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ composeCommand)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95188);

function hasScript({ content }, name) {
    const script = (0,_data_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsAt */ .kp)(content, 'scripts')[name];
    // What `npm init` writes always fails.
    return Boolean(script) && !script?.includes('Error: no test specified');
}
/** Install, then `build` and `test` where the project has them. */
function composeCommand({ root, manifests }, lines) {
    const [build, test] = ['build', 'test'].map((script) => {
        if (hasScript(root, script))
            return lines.run(script);
        const members = manifests.filter((manifest) => hasScript(manifest, script));
        return members.length > 0 ? lines.runInMembers(script, members) : undefined;
    });
    return { command: [lines.install, build, test].filter(Boolean).join(' && '), hasTests: test !== undefined };
}


/***/ }),

/***/ 9397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ detectProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _detection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39247);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95188);
/* harmony import */ var _workspaces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73694);




/** `undefined` for a broken manifest, which is still a project: its entry says what is wrong. */
function parseLeniently(text) {
    try {
        return JSON.parse(text.replace(/^\uFEFF/, ''));
    }
    catch {
        return undefined;
    }
}
/** The directories of the projects that this tool manages. Each project belongs to one tool. */
function detectProjects(manager, repository) {
    const paths = new Set(repository.paths);
    const roots = [];
    return (0,_detection_js__WEBPACK_IMPORTED_MODULE_1__/* .directoriesWith */ .U)(repository, 'package.json').filter((directory) => {
        const has = (file) => paths.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, file));
        const owners = (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .lockOwners */ .AU)(has);
        const isMember = roots.some((root) => {
            const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(root.directory, directory);
            return !folder.startsWith('..') && root.owns(folder, owners.length > 0);
        });
        if (isMember)
            return false;
        const manifest = parseLeniently(repository.read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, 'package.json')));
        const patterns = (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .workspacePatterns */ .Zs)(manifest);
        const [matches, linked] = [(0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .memberMatcher */ .lT)(patterns), (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .linkedFolders */ .Lh)(manifest)];
        const isPnpmWorkspace = has('pnpm-workspace.yaml');
        roots.push({
            directory,
            owns: (folder, hasLock) => matches(folder) || (!hasLock && (isPnpmWorkspace || linked.includes(folder))),
        });
        const declares = _workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTIONS */ .bP.some((section) => Object.keys((0,_data_js__WEBPACK_IMPORTED_MODULE_3__/* .recordAt */ .zR)(manifest, section)).length > 0);
        const isEmpty = manifest !== undefined && !declares && patterns.length === 0 && !isPnpmWorkspace;
        // A nested package.json often only says what kind of modules its folder holds.
        if (isEmpty && owners.length === 0 && directory !== '.')
            return false;
        const requested = (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__/* .requestedTool */ .H5)(manifest)?.name;
        const owner = owners.find((name) => name === requested) ?? owners[0] ?? requested;
        return manager === (owner ?? (isPnpmWorkspace ? 'pnpm' : 'npm'));
    });
}


/***/ }),

/***/ 86249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ acceptsPeer),
/* harmony export */   b: () => (/* binding */ findPairs)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);

/** Whether a peer range, if there is one, accepts the version. */
function acceptsPeer(range, version) {
    return range === undefined || semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(version, range, { loose: true, includePrerelease: true });
}
/** The two fit at their new versions, but not when only one of them moves. */
function isTiedByPeerRange(plugin, host) {
    const [before, after] = [plugin.current, plugin.wanted].map((version) => plugin.meta.peers[version]?.[host.name]);
    return (acceptsPeer(after, host.wanted) && !(acceptsPeer(after, host.current) && acceptsPeer(before, host.wanted)));
}
/** What the root declares, its members see too. */
function meet({ meta: a }, { meta: b }) {
    return a.users.includes('.') || b.users.includes('.') || a.users.some((user) => b.users.includes(user));
}
function typesNameOf(name) {
    return `@types/${name.replace(/^@(.+)\//, '$1__')}`;
}
/** The pairs of updates that must move together. */
function findPairs(updates) {
    const byName = new Map();
    for (const update of updates)
        byName.set(update.name, [...(byName.get(update.name) ?? []), update]);
    return updates.flatMap((update) => {
        const { peers } = update.meta;
        const hosts = Object.keys({ ...peers[update.current], ...peers[update.wanted] })
            .flatMap((name) => byName.get(name) ?? [])
            .filter((host) => isTiedByPeerRange(update, host));
        const partners = [...hosts, ...(byName.get(typesNameOf(update.name)) ?? [])];
        return partners.filter((partner) => meet(update, partner)).map((partner) => [update, partner]);
    });
}


/***/ }),

/***/ 29540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ hasPatchFile),
/* harmony export */   Mr: () => (/* binding */ readRootManifest),
/* harmony export */   SI: () => (/* binding */ readProjectFile),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   jv: () => (/* binding */ hasFile),
/* harmony export */   mo: () => (/* binding */ readMembers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_8__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79475);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46364);
/* harmony import */ var _workspaces_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73694);









/** How errors name a file of the project: from the top of the repository. */
function labelOf(context, file) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(context.rootDir, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(context.workdir, file));
}
function hasFile(context, ...parts) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(context.workdir, ...parts));
}
function readProjectFile(context, file) {
    return (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)((0,_base_js__WEBPACK_IMPORTED_MODULE_5__/* .projectPath */ .DZ)(context, file), labelOf(context, file));
}
function readManifest(context, directory) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, 'package.json');
    const label = labelOf(context, file);
    return { file, directory, content: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJsonObject */ .d)((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)((0,_base_js__WEBPACK_IMPORTED_MODULE_5__/* .projectPath */ .DZ)(context, file), label), label) };
}
/** The workspace above that the entry's directory belongs to. */
function findWorkspaceAbove(context, hasLock) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .directoriesUpTo */ .s9)(context.rootDir, context.workdir)
        .slice(1)
        .find((above) => {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(above, 'pnpm-workspace.yaml')))
            return !hasLock;
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(above, 'package.json')))
            return false;
        const { content } = readManifest(context, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(context.workdir, above));
        return (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .memberMatcher */ .lT)((0,_workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .workspacePatterns */ .Zs)(content))((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(above, context.workdir));
    });
}
/** The entry's own package.json. Throws if the entry names the wrong place or the wrong tool. */
function readRootManifest(context, manager) {
    const here = labelOf(context, '.');
    if (!hasFile(context, 'package.json')) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`There is no ${labelOf(context, 'package.json')}.`, 'no-manifest', {
            remedy: "Set the entry's `directory` to the project's folder, and commit its package.json.",
        });
    }
    const owners = (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .lockOwners */ .AU)((file) => hasFile(context, file));
    const [other] = owners;
    if (other && !owners.includes(manager)) {
        const file = labelOf(context, _workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .LOCK_FILES */ .Cv[other].find((name) => hasFile(context, name)) ?? '');
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${file} shows that ${other} manages this project, not ${manager}.`, 'wrong-adapter', {
            remedy: `Use \`name: ${other}\` for this entry.`,
        });
    }
    const above = findWorkspaceAbove(context, other !== undefined);
    if (above !== undefined) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${here} is part of a workspace, which is updated as a whole.`, 'workspace-member', {
            remedy: `Use \`directory: ${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(context.rootDir, above)}\` for this entry.`,
        });
    }
    return readManifest(context, '.');
}
function foldersBelow(context, folder, depth) {
    if (!hasFile(context, folder, '/'))
        return [];
    if (depth === 0)
        return [folder];
    const children = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_base_js__WEBPACK_IMPORTED_MODULE_5__/* .projectPath */ .DZ)(context, folder), { withFileTypes: true }).filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && entry.name !== '.git');
    return [
        folder,
        ...children.flatMap(({ name }) => foldersBelow(context, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name), depth - 1)),
    ];
}
/** The manifests in the folders that these workspace patterns match. */
function readMembers(context, patterns) {
    const candidates = patterns
        .filter((pattern) => !pattern.startsWith('!'))
        .flatMap((pattern) => {
        const { base, glob } = picomatch__WEBPACK_IMPORTED_MODULE_8___default().scan((0,_workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .cleanPattern */ .U5)(pattern));
        const depth = glob.includes('**') ? Infinity : glob.split('/').filter(Boolean).length;
        return foldersBelow(context, base || '.', depth);
    });
    const isMember = (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_7__/* .memberMatcher */ .lT)(patterns);
    return [...new Set(candidates)]
        .filter((folder) => folder !== '.' && isMember(folder) && hasFile(context, folder, 'package.json'))
        .sort()
        .map((folder) => readManifest(context, folder));
}
/** Whether patch-package has a patch for this version. */
function hasPatchFile(context, name, version) {
    const stem = `${name.replace('/', '+')}+${version}`;
    return (hasFile(context, 'patches') &&
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_base_js__WEBPACK_IMPORTED_MODULE_5__/* .projectPath */ .DZ)(context, 'patches')).some((file) => file === `${stem}.patch` || file === `${stem}.dev.patch` || file.startsWith(`${stem}+`)));
}


/***/ }),

/***/ 40080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qo: () => (/* binding */ readEnvironment),
/* harmony export */   T8: () => (/* binding */ readNpmrcFile),
/* harmony export */   Z4: () => (/* binding */ readNpmrc),
/* harmony export */   aU: () => (/* binding */ locateNpm),
/* harmony export */   gi: () => (/* binding */ toNpmrc),
/* harmony export */   kA: () => (/* binding */ resolveSettingPath),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   tz: () => (/* binding */ mergeNpmrc)
/* harmony export */ });
/* unused harmony exports locate, expandVariables */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var ini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15756);
/* harmony import */ var ini__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ini__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95188);






function homeOf(env) {
    return env.HOME ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)();
}
/** The real path of a command on the PATH. */
function locate(env, command) {
    const folder = env.PATH?.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).find((entry) => entry && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, command)));
    return folder === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, command));
}
/** Where the npm on the PATH is installed, unless a version manager's shim stands before it. */
function locateNpm(env) {
    const script = locate(env, 'npm');
    return script?.endsWith('npm-cli.js') ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(script)) : undefined;
}
/** The settings in variables that start with this prefix. */
function readEnvironment(env, prefix = /^npm_config_/i) {
    const variables = Object.keys(env).filter((name) => prefix.test(name) && env[name]);
    const keyOf = (name) => name.startsWith('//') ? name : name.replace(/(?!^)_/g, '-').toLowerCase();
    return {
        values: new Map(variables.map((name) => [keyOf(name.replace(prefix, '')), env[name] ?? ''])),
        variables,
    };
}
/** Fills in `${NAME}`, and the forms with a fallback that npm, pnpm and Yarn know, noting each name. */
function expandVariables(text, env, variables) {
    return text.replace(/(?<!\\)\$\{(\w+)(\?|:?-[^}]*)?\}/g, (written, name, fallback) => {
        variables.push(name);
        const value = env[name] === '' && fallback?.startsWith(':') ? undefined : env[name];
        return value ?? fallback?.replace(/^(\?|:?-)/, '') ?? written;
    });
}
function toNpmrc(settings, env) {
    const variables = [];
    const expand = (text) => expandVariables(text, env, variables);
    const values = Object.entries(settings).flatMap(([key, value]) => {
        const text = typeof value === 'boolean' ? String(value) : (0,_data_js__WEBPACK_IMPORTED_MODULE_5__/* .stringsIn */ .QQ)(value).join('\n');
        return text === '' ? [] : [[expand(key), expand(text)]];
    });
    return { values: new Map(values), variables };
}
function readNpmrcFile(path, env) {
    return toNpmrc((0,ini__WEBPACK_IMPORTED_MODULE_3__.parse)((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)(path) ?? ''), env);
}
/** The first that has a setting wins. */
function mergeNpmrc(...layers) {
    return {
        values: new Map(layers.toReversed().flatMap(({ values }) => [...values])),
        variables: [...new Set(layers.flatMap(({ variables }) => variables))],
    };
}
function resolveSettingPath({ workdir, tools }, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workdir, path.replace(/^~(?=[/\\])/, () => homeOf(tools.env)));
}
/** Reads the settings as npm does, without starting it: the environment, `project`, the user's, the machine's. */
function readNpmrc(context, project, belowUser = []) {
    const { env } = context.tools;
    const read = (path) => readNpmrcFile(resolveSettingPath(context, path), env);
    const near = mergeNpmrc(readEnvironment(env), ...project);
    const own = mergeNpmrc(near, read(near.values.get('userconfig') ?? '~/.npmrc'), ...belowUser);
    const npm = locateNpm(env);
    const builtIn = npm === undefined ? [] : [read((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(npm, 'npmrc'))];
    const { values } = mergeNpmrc(own, ...builtIn);
    const prefix = values.get('prefix') ?? env.PREFIX ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(locate(env, 'node') ?? process.execPath));
    return mergeNpmrc(own, read(values.get('globalconfig') ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(prefix, 'etc', 'npmrc')), ...builtIn);
}


/***/ }),

/***/ 56810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ Program),
/* harmony export */   eh: () => (/* binding */ NPM),
/* harmony export */   eq: () => (/* binding */ chooseProgram)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46364);
/* harmony import */ var _tool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56968);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95188);







// Corepack, where it stands before the tool, must neither ask, nor refuse, nor write to the manifest.
const UNATTENDED = {
    COREPACK_ENABLE_AUTO_PIN: '0',
    COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
    COREPACK_ENABLE_STRICT: '0',
    NO_COLOR: '1',
};
const NPM = {
    command: 'npm',
    install: 'Install Node.js with npm before pmbot runs.',
    outage: /\bcode (E40[137]|E5\d\d|ENEEDAUTH|FETCH_ERROR|\w*(CERT|SIGNATURE)\w*)\b/,
};
/** A package manager, ready to be run in the entry's directory. */
class Program {
    context;
    tool;
    launch;
    constructor(context, tool, launch) {
        this.context = context;
        this.tool = tool;
        this.launch = launch;
    }
    async run(args, env = {}) {
        const result = await this.attempt(args, env);
        if (result.exitCode === 0)
            return result.stdout;
        if (!this.tool.ageGate?.test(result.output))
            throw (0,_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .toolFailure */ .Lu)(this.tool, result);
        const message = `It needs a release that ${this.tool.command}'s own age limit does not admit yet.`;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.UpdateError('too-young', message, { log: result.output });
    }
    /** `undefined` if it is missing or does not start. */
    async version() {
        try {
            return /^\d+\.\d+\.\S+/m.exec(await this.run(['--version']))?.[0];
        }
        catch (error) {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isUpdateError */ .Q6)(error))
                return undefined;
            throw error;
        }
    }
    /** The same tool as a package of the project's registry has it, or `undefined` if that cannot be had. */
    async fetch(name, version) {
        const folder = this.context.tools.makeTempDir();
        const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--no-save', `--prefix=${folder}`];
        const npm = new Program(this.context, NPM, { allowEnv: this.launch.allowEnv });
        try {
            // With `--prefix`, npm would not read the project's settings.
            const registry = (await npm.run(['config', 'get', 'registry', '--workspaces=false'])).trim();
            await npm.run(['install', `${name}@${version}`, ...flags], { npm_config_registry: registry });
        }
        catch (error) {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isUpdateError */ .Q6)(error))
                return undefined;
            throw error;
        }
        const home = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'node_modules', name);
        const bin = (0,_data_js__WEBPACK_IMPORTED_MODULE_6__/* .stringsAt */ .kp)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonObject */ .d)((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, 'package.json')), name), 'bin')[this.tool.command];
        return bin === undefined ? undefined : this.from((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, bin));
    }
    from(script) {
        return new Program(this.context, this.tool, { ...this.launch, script });
    }
    missing() {
        const message = `${this.tool.command} is not installed, or does not start.`;
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.UpdateError('fatal', message, { remedy: this.tool.install });
    }
    attempt(args, more) {
        const { script, allowEnv, env } = this.launch;
        const options = { allowEnv, env: { ...UNATTENDED, ...env, ...more } };
        if (script === undefined)
            return (0,_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .tryTool */ .Kg)(this.context, this.tool, args, options);
        return (0,_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .tryTool */ .Kg)(this.context, { ...this.tool, command: 'node' }, [script, ...args], options);
    }
}
/** The version that the project asks for where it can be had, else the one on the PATH, with a note. */
async function chooseProgram({ command, onPath, installed, wanted, }) {
    const differs = wanted !== undefined && wanted.version !== installed;
    const fetched = differs && (await onPath.fetch(wanted.package, wanted.version));
    if (fetched)
        return {
            program: fetched,
            version: wanted.version,
            invocation: `npx --yes ${wanted.package}@${wanted.version}`,
            notes: [],
        };
    if (installed === undefined)
        throw onPath.missing();
    const notes = differs ? [`${command} ${wanted.version} could not be had, so ${installed} was used.`] : [];
    return { program: onPath, version: installed, invocation: command, notes };
}


/***/ }),

/***/ 42306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ moveRange),
/* harmony export */   t: () => (/* binding */ admits)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);

const VERSION = String.raw `\d+(?:\.[\dxX*]+){0,2}(?:[-+][\w.+-]+)?`;
const SINGLE = new RegExp(String.raw `^(\s*(?:\^|~>?|>=|=)?\s*v?)(${VERSION})(\s*)$`);
const UPPER_BOUND = new RegExp(String.raw `((?:<=?|\s-\s)\s*v?)(${VERSION})`);
function admits(range, version) {
    return semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(version, range, { loose: true });
}
/** `version` with as many numbers as `model` has, and its wildcards. A prerelease is written in full. */
function inStyleOf(model, version) {
    if (version.includes('-'))
        return version;
    const numbers = version.split(/[.+]/);
    const parts = model.replace(/[-+].*/, '').split('.');
    return parts.map((part, index) => (/^\d+$/.test(part) ? numbers[index] : part)).join('.');
}
/** The next version after `version` that is as round as the bound: `<2.0.0` for 2.3.1 becomes `<3.0.0`. */
function boundAbove(bound, version) {
    const [numbers = '', suffix = ''] = bound.split(/(?=-)/);
    const last = numbers.split('.').findLastIndex((part) => Number(part) > 0);
    const next = version.split(/[.+-]/, 3).map((part, index) => {
        if (index === last)
            return Number(part) + 1;
        return index < last ? part : 0;
    });
    return inStyleOf(numbers, next.join('.')) + suffix;
}
function rewrite(range, version) {
    const [, operator = '', written, end = ''] = SINGLE.exec(range) ?? [];
    if (written !== undefined)
        return operator + inStyleOf(written, version) + end;
    if (admits(range, version))
        return range;
    if (range.includes('||'))
        return widen(range, version);
    return range.replace(UPPER_BOUND, (_match, sign, bound) => {
        const isExclusive = /<(?!=)/.test(sign);
        return sign + (isExclusive ? boundAbove(bound, version) : inStyleOf(bound, version));
    });
}
function widen(range, version) {
    if (admits(range, version))
        return range;
    const separator = /\s*\|\|\s*/.exec(range)?.[0] ?? ' || ';
    const last = range.split('||').at(-1)?.trim() ?? '';
    if (SINGLE.test(last))
        return range + separator + rewrite(last, version);
    return range.replace(last, () => rewrite(last, version));
}
/**
 * The range moved to a newer version, with its operator and precision. A list of alternatives, and any range
 * with `keepOlder`, gains one. `undefined` if no range of its form admits the version.
 */
function moveRange(range, version, keepOlder = false) {
    const moved = keepOlder ? widen(range, version) : rewrite(range, version);
    return admits(moved, version) ? moved : undefined;
}


/***/ }),

/***/ 63695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Registry),
/* harmony export */   P: () => (/* binding */ isYoung)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82991);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95188);




const FULL = 'application/json';
const ABBREVIATED = 'application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8, */*';
const MAX_BYTES = 400 * 1024 * 1024;
function parse(text) {
    try {
        const document = JSON.parse(text);
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(document))
            return document;
    }
    catch {
        // The parser's message would quote the reply.
    }
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', 'The registry did not answer with JSON.', {
        remedy: "Check the registry's address in the package manager's settings.",
    });
}
function isYoung({ times }, version, releasedBefore) {
    return Date.parse(times[version] ?? '') > releasedBefore.getTime();
}
/** Reads packuments from the registries that the project's settings name. */
class Registry {
    context;
    settings;
    constructor(context, settings) {
        this.context = context;
        this.settings = settings;
    }
    /** `undefined` if there is no such package. */
    async read(name, full = true) {
        const { registry, authorization, connection } = this.settings.accessFor(name);
        const url = registry + name.replace('/', '%2f');
        const headers = { accept: full ? FULL : ABBREVIATED, ...(authorization && { authorization }) };
        const reply = await (0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegistry */ ._5)(this.context, { url, headers, connection, maxBytes: MAX_BYTES }).catch((error) => {
            throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isUpdateError */ .Q6)(error)
                ? error
                : new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), { cause: error });
        });
        // Some registries have only the full form.
        if (!reply)
            return full ? undefined : this.read(name);
        const document = parse(reply.text);
        return {
            name,
            url,
            isFull: full,
            tags: (0,_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsAt */ .kp)(document, 'dist-tags'),
            versions: (0,_data_js__WEBPACK_IMPORTED_MODULE_3__/* .recordAt */ .zR)(document, 'versions'),
            times: (0,_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsAt */ .kp)(document, 'time'),
        };
    }
}


/***/ }),

/***/ 84049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   U$: () => (/* binding */ addedPackages),
/* harmony export */   VH: () => (/* binding */ tooYoung),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);

function idOf({ name, version }) {
    return `${name}@${version}`;
}
/** What one lock file holds and the other does not, each once. */
function addedPackages(before, after) {
    const added = new Map(after.map((locked) => [idOf(locked), locked]));
    for (const locked of before)
        added.delete(idOf(locked));
    return [...added.values()];
}
function tooYoung(needed, log) {
    const named = needed.slice(0, 3).join(', ') + (needed.length > 3 ? ' and more' : '');
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('too-young', `It needs ${named}, released too recently.`, { log });
}
function versionsOf(locked, name) {
    return locked.filter((other) => other.name === name).map(({ version }) => version);
}


/***/ }),

/***/ 16598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YF: () => (/* binding */ explainSpecifier),
/* harmony export */   _t: () => (/* binding */ splitDescriptor),
/* harmony export */   as: () => (/* binding */ parseSpecifier)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);

const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~!*'()-]*$/;
const NOT_FROM_A_REGISTRY = [
    [/^workspace:/, 'workspace', 'It is part of this workspace.'],
    [/^patch:/, 'patched', 'The project patches this version. Update it and its patch by hand.'],
    [/^(file:|link:|portal:|\.|~?\/)|^[^:]*\.(tgz|tar(\.gz)?)$/, 'path', 'It comes from a path.'],
    [
        /^(git[+:@]|github:|gitlab:|bitbucket:|gist:|[^:@/]+\/[^:]+(#|$))|\.git(#|$)/,
        'git',
        'It comes from git.',
    ],
    [/^https?:/, 'url', 'It comes from an address, not from a registry.'],
    [/^(npm:(.+@)?)?[a-z][\w.-]*$/i, 'dist-tag', 'It follows a tag, not a range of versions.'],
];
/** `a@^1` and `@scope/a@npm:1` as name and the rest, which may be empty. */
function splitDescriptor(descriptor) {
    const at = descriptor.indexOf('@', 1);
    return at === -1 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}
/** `undefined` unless it is a range of a registry's versions, under this name or an alias. */
function parseSpecifier(name, spec) {
    const [, prefix = '', real = name, range = ''] = /^(npm:(?:(@?[^@]+)@)?)?(.*)$/s.exec(spec) ?? [];
    const isValid = PACKAGE_NAME.test(real) && semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(range, { loose: true }) !== null;
    // Loose parsing finds a version even at the end of an address.
    return isValid && !/[:/#]/.test(range) ? { package: real, prefix, range } : undefined;
}
/** Why a specifier that `parseSpecifier` refuses is left alone. */
function explainSpecifier(spec) {
    const [, code = 'specifier', message = 'Its name or specifier is of a kind that pmbot does not update.'] = NOT_FROM_A_REGISTRY.find(([pattern]) => pattern.test(spec)) ?? [];
    return { code, message };
}


/***/ }),

/***/ 73694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ lockOwners),
/* harmony export */   Cv: () => (/* binding */ LOCK_FILES),
/* harmony export */   H5: () => (/* binding */ requestedTool),
/* harmony export */   Lh: () => (/* binding */ linkedFolders),
/* harmony export */   U5: () => (/* binding */ cleanPattern),
/* harmony export */   Zs: () => (/* binding */ workspacePatterns),
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   lT: () => (/* binding */ memberMatcher)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95188);



/** Where a manifest declares dependencies. Of a name that is in several, the first is what gets installed. */
const SECTIONS = ['devDependencies', 'optionalDependencies', 'dependencies', 'peerDependencies'];
const LOCK_FILES = {
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    npm: ['npm-shrinkwrap.json', 'package-lock.json'],
};
/** The tools whose lock file is there. */
function lockOwners(has) {
    return Object.keys(LOCK_FILES).filter((name) => LOCK_FILES[name].some(has));
}
/** The tool and version in a manifest's `packageManager`. */
function requestedTool(manifest) {
    const written = (0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsAt */ .kp)(manifest).packageManager ?? '';
    const [, name, version] = /^(npm|pnpm|yarn)@(\d+\.\d+\.\d+(?:-[\w.-]+)?)(?:\+|$)/.exec(written) ?? [];
    return version === undefined ? undefined : { name: name, version };
}
function workspacePatterns(manifest) {
    return (0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsIn */ .QQ)((0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .recordAt */ .zR)(manifest, 'workspaces').packages ?? (0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .recordAt */ .zR)(manifest).workspaces);
}
/** The folders below a manifest that it links with `file:`. npm locks their dependencies with its own. */
function linkedFolders(manifest) {
    return SECTIONS.flatMap((section) => Object.values((0,_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsAt */ .kp)(manifest, section)))
        .filter((spec) => /^(file:|\.\/)/.test(spec))
        .map((spec) => cleanPattern(spec.replace(/^file:/, '')))
        .filter((folder) => !/^(\.\.?(\/|$)|[/~])/.test(folder));
}
function cleanPattern(pattern) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(pattern.replaceAll('\\', '/')).replace(/\/+$/, '');
}
/** Tells whether a folder, relative to the workspace's root, is one of its members. */
function memberMatcher(patterns) {
    const matcher = (negated) => picomatch__WEBPACK_IMPORTED_MODULE_2___default()(patterns
        .filter((pattern) => pattern.startsWith('!') === negated)
        .map((pattern) => cleanPattern(pattern.replace(/^!/, '')))
        .filter(Boolean));
    const [included, excluded] = [matcher(false), matcher(true)];
    return (folder) => included(folder) && !excluded(folder);
}


/***/ }),

/***/ 46364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseJsonObject),
/* harmony export */   x: () => (/* binding */ setJsonStrings)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60521);





/** Parses a JSON manifest or lock file. `label` names it in the error. */
function parseJsonObject(text, label) {
    try {
        const value = JSON.parse(text);
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
            return value;
    }
    catch {
        // Parsed again below, by a parser that tells where.
    }
    const errors = [];
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { disallowComments: true });
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`${label}:${(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(text, errors[0]?.offset ?? 0)}: not a valid JSON object.`, 'bad-manifest', {
        remedy: 'Mend the file and commit it.',
    });
}
/** Replaces the strings at these paths and no other byte. */
function setJsonStrings(text, changes) {
    const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text);
    const edits = changes.flatMap(({ path, value }) => {
        const node = tree && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(tree, path);
        if (node?.type !== 'string')
            throw new Error(`There is no string at ${path.join('.')}.`);
        if (node.value === value)
            return [];
        return { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    });
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .c)(text, edits);
}


/***/ }),

/***/ 31937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findIndirectChanges),
/* harmony export */   V: () => (/* binding */ assertLocked)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);

function versionsByName(packages) {
    const versions = new Map();
    for (const { name, version } of packages)
        versions.set(name, (versions.get(name) ?? new Set()).add(version));
    return versions;
}
/** What differs between two lock files, apart from the updates that were asked for. */
function findIndirectChanges(before, after, updates) {
    const [old, now] = [versionsByName(before), versionsByName(after)];
    const explained = versionsByName(updates.flatMap(({ name, current, wanted }) => [current, wanted].map((version) => ({ name, version }))));
    return [...new Set([...old.keys(), ...now.keys()])].sort().flatMap((name) => {
        const only = (here, there) => [...(here.get(name) ?? [])]
            .filter((version) => !there.get(name)?.has(version) && !explained.get(name)?.has(version))
            .join(', ') || undefined;
        const [from, to] = [only(old, now), only(now, old)];
        return (from ?? to) ? { name, from, to } : [];
    });
}
/** The report must match the diff: throws unless the resolver locked the version that was asked for. */
function assertLocked({ name, wanted }, locked) {
    if (locked === wanted)
        return;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', `The resolver locked ${name} at ${locked ?? 'no version'}, not ${wanted}.`);
}


/***/ }),

/***/ 82991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ lookUpAll),
/* harmony export */   G5: () => (/* binding */ oncePerKey),
/* harmony export */   _5: () => (/* binding */ readRegistry)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66388);






const CONCURRENT_LOOKUPS = 32;
/**
 * Completes each dependency from the registry, concurrently and in order. Those skipped or ignored are not
 * looked up, and a look-up that throws marks its own dependency alone.
 */
function lookUpAll(context, declared, lookUp) {
    return (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(CONCURRENT_LOOKUPS).map(declared, async (dependency) => {
        const unchanged = { ...dependency, wanted: dependency.current, latest: dependency.current };
        if (dependency.skip || dependency.error || context.isIgnored(dependency.name))
            return unchanged;
        try {
            return { ...unchanged, ...(await lookUp(dependency)) };
        }
        catch (error) {
            return { ...unchanged, error: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(error) };
        }
    });
}
/** Asks for each key once, however often and however concurrently it is wanted. */
function oncePerKey(load) {
    const asked = new Map();
    return (key) => {
        const value = asked.get(key) ?? load(key);
        asked.set(key, value);
        return value;
    };
}
/** Reads from a registry, over HTTP or from a `file:` address. `undefined` means that it has no such thing. */
async function readRegistry({ tools }, request) {
    if (request.url.startsWith('file:')) {
        try {
            const body = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(request.url));
            return { text: body.toString(), body, headers: {} };
        }
        catch (error) {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
                return undefined;
            throw error;
        }
    }
    const { status, headers, text, body } = await tools.http({ timeout: 30 * _system_time_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2, retries: 2, ...request });
    if (status === 404 || status === 410)
        return undefined;
    if (status >= 200 && status < 300)
        return { text: text(), body, headers };
    const refused = status === 401 || status === 403;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError('unavailable', `The registry answered ${status}.`, {
        remedy: refused ? "Check the credentials in the package manager's settings." : undefined,
    });
}


/***/ }),

/***/ 62452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ bumpBetween),
/* harmony export */   O: () => (/* binding */ findReleases)
/* harmony export */ });
/** The valid targets among what a registry lists. The plan picks from them. */
function findReleases(query) {
    const { scheme, current, latestTag, inRange } = query;
    const channel = scheme.channel(current);
    const isTarget = ({ version, withdrawn }) => {
        if (withdrawn || !scheme.isValid(version) || scheme.compare(version, current) <= 0)
            return false;
        const itsChannel = scheme.channel(version);
        // Who follows a prerelease channel is past `latest` by choice.
        if (itsChannel !== undefined)
            return itsChannel === channel;
        return latestTag === undefined || !scheme.isValid(latestTag) || scheme.compare(version, latestTag) <= 0;
    };
    const releases = [...query.published]
        .filter(isTarget)
        .sort((a, b) => scheme.compare(a.version, b.version))
        .map(({ version, publishedAt, blocked }) => ({
        version,
        bump: scheme.bump(current, version),
        inRange: inRange?.(version),
        publishedAt,
        blocked,
    }));
    const latest = releases.at(-1)?.version ?? current;
    return { current, wanted: latest, latest, releases };
}
/** The kind of step between two lists of version numbers. `zeroIsBreaking`: 0.3 to 0.4 and 0.0.1 to 0.0.2 are major. */
function bumpBetween(from, to, zeroIsBreaking) {
    const changed = [0, 1, 2].find((index) => (from[index] ?? 0) !== (to[index] ?? 0));
    if (changed === undefined)
        return 'patch';
    if (changed === 0 || (zeroIsBreaking && from.slice(0, changed).every((part) => part === 0)))
        return 'major';
    return changed === 1 ? 'minor' : 'patch';
}


/***/ }),

/***/ 36712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ semverScheme)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62452);



function numbersOf(version) {
    const parsed = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version);
    return parsed ? [parsed.major, parsed.minor, parsed.patch] : [];
}
/** Semantic versions, where a change of the first number that is not zero is breaking. */
const semverScheme = {
    isValid: (version) => semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version) !== null,
    compare: (a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(a, b),
    channel(version) {
        const label = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version)?.prerelease[0];
        return label === undefined ? undefined : String(label).replace(/[-\d].*$/, '');
    },
    bump: (from, to) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .bumpBetween */ .H)(numbersOf(from), numbersOf(to), true),
};


/***/ }),

/***/ 99915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ sourceFrom)
/* harmony export */ });
const SHORTHAND_HOSTS = {
    github: 'github.com',
    gitlab: 'gitlab.com',
    bitbucket: 'bitbucket.org',
};
/** The web address of a repository, from any of the ways in which package metadata writes it. */
function sourceFrom(address) {
    if (typeof address !== 'string')
        return undefined;
    const written = address
        .trim()
        .replace(/^(scm:git:|git\+)/, '')
        .replace(/^(github|gitlab|bitbucket):/, (_match, name) => `https://${SHORTHAND_HOSTS[name] ?? name}/`)
        .replace(/^(?:ssh:\/\/)?git@([^:/]+)(?::\d+\/|[:/])/, 'https://$1/')
        .replace(/^git:\/\//, 'https://');
    if (!/^https?:\/\//.test(written) || !URL.canParse(written))
        return undefined;
    const { origin, pathname } = new URL(written);
    const path = pathname
        .replace(/(?<=\/[^/]+\/[^/]+)(\/-)?\/(tree|blob)\/.*$/, '')
        .replace(/(\.git)?\/*$/, '');
    return path === '' ? undefined : { url: origin + path };
}


/***/ }),

/***/ 56968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ tryTool),
/* harmony export */   Lu: () => (/* binding */ toolFailure),
/* harmony export */   qI: () => (/* binding */ runTool)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23742);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66388);




const TOOL_TIMEOUT = 10 * _system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
/** Runs the tool in the entry's directory, whatever its exit code. A missing tool ends the entry. */
async function tryTool(context, tool, args, options = {}) {
    try {
        return await context.tools.run(tool.command, args, {
            cwd: context.workdir,
            timeout: TOOL_TIMEOUT,
            ...options,
        });
    }
    catch (error) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'missing-tool')
            throw error;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('fatal', `${tool.command} is not installed, or is not on the PATH.`, {
            remedy: tool.install,
        });
    }
}
/** What a failed call says: about the registry, or about the versions. */
function toolFailure(tool, { output, timedOut }) {
    if (timedOut || (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .showsOutage */ .Sf)(output) || tool.outage?.test(output)) {
        const message = `${tool.command} ${timedOut ? 'did not finish in time' : 'could not use its registry or the disk'}.`;
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', message, { log: output });
    }
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', `${tool.command} could not resolve these versions.`, {
        log: output,
    });
}
/** Runs the tool and gives its stdout, or throws what its failure says. */
async function runTool(context, tool, args, options) {
    const result = await tryTool(context, tool, args, options);
    if (result.exitCode !== 0)
        throw toolFailure(tool, result);
    return result.stdout;
}


/***/ })

};
