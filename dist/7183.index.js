export const id = 7183;
export const ids = [7183];
export const modules = {

/***/ 47183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTemplate: () => (/* binding */ renderTemplate)
/* harmony export */ });
/** Renders Handlebars without HTML escaping. The library is loaded only for more than plain `{{names}}`. */
async function renderTemplate(template, values) {
    const placeholder = /(?<![\\{])\{\{\s*(\w+)\s*\}\}(?!\})/g;
    if (!template.replace(placeholder, '').includes('{{')) {
        return template.replace(placeholder, (_match, name) => Object.hasOwn(values, name) ? (values[name] ?? '') : '');
    }
    const { default: handlebars } = await __webpack_require__.e(/* import() */ 8508).then(__webpack_require__.t.bind(__webpack_require__, 88508, 23));
    return handlebars.compile(template, { noEscape: true })(values);
}


/***/ })

};
