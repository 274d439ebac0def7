"use strict";
exports.id = 4;
exports.ids = [4];
exports.modules = {

/***/ 9004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ distPath),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
function distPath(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(...[__dirname, '..', name]);
}
function version() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(distPath('package.json'), 'utf8')).version;
}


/***/ })

};
;