"use strict";
exports.id = 177;
exports.ids = [177];
exports.modules = {

/***/ 1177:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6532);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8555);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(634);



const LONGEST_EXTENSION = 1024 * 1024;
const KINDS = {
    File: 'file',
    OldFile: 'file',
    ContiguousFile: 'file',
    Link: 'file',
    Directory: 'directory',
    SymbolicLink: 'symlink',
};
/** Reads what `tar -cf - .` writes. Whether an entry is safe to make is for `intake` to say. */
async function unpack(inbox, intake) {
    let extension = {};
    for (;;) {
        const header = headerOf(await inbox.bytes(_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .BLOCK */ .IE));
        if (header.nullBlock)
            return;
        const isExtension = /^[LKxg]$/.test(header.typeKey);
        const size = Number((isExtension ? undefined : extension.size) ?? header.size ?? 0);
        if (!Number.isSafeInteger(size) || size < 0)
            throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('a tar entry with an impossible size');
        if (isExtension) {
            if (size > LONGEST_EXTENSION)
                throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`a tar header of more than ${LONGEST_EXTENSION} bytes`);
            extension = { ...extension, ...extensionOf(header.typeKey, await inbox.bytes(size)) };
        }
        else {
            await deliver(header, extension, size, inbox, intake);
            extension = {};
        }
        await inbox.bytes((0,_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingAfter */ .OQ)(size));
    }
}
async function deliver(header, extension, size, inbox, intake) {
    const kind = KINDS[header.type] ?? 'other';
    const link = extension.linkpath ?? header.linkpath ?? '';
    const mtime = Math.floor((header.mtime?.getTime() ?? 0) / 1000);
    const path = relative(extension.path ?? header.path ?? '');
    const entry = { path, kind, size, mode: header.mode ?? 0o600, mtime, atime: mtime, link };
    const isSparse = header.type === 'SparseFile' || 'GNU.sparse.major' in extension;
    if (isSparse || (size > 0 && (kind !== 'file' || header.type === 'Link')))
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`a tar entry of the type ${isSparse ? 'SparseFile' : header.type} with content`);
    if (header.type === 'Link')
        await intake.takeCopy(entry, relative(link));
    else
        await intake.take(entry, inbox.stream(size));
}
function headerOf(block) {
    try {
        const header = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(block);
        if (header.cksumValid || header.nullBlock)
            return header;
    }
    catch {
        // A number that is out of range.
    }
    throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('something that is not a tar archive');
}
function relative(path) {
    return path === '.' ? '' : path.replace(/^\.\//, '').replace(/(?<=.)\/$/s, '');
}
// The tar package's own reader of these loses a name that holds a line end.
function extensionOf(type, body) {
    if (type === 'g')
        return {};
    if (type !== 'x')
        return { [type === 'L' ? 'path' : 'linkpath']: body.toString().replace(/\0.*/s, '') };
    const fields = {};
    for (let start = 0; start < body.length;) {
        const length = parseInt(body.toString('latin1', start, start + 10), 10);
        const record = length > 0 ? body.toString('utf8', start, start + length) : '';
        const [, key, value] = /^\d+ ([^=]+)=(.*)\n$/s.exec(record) ?? [];
        if (key === undefined)
            throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)('a tar header that cannot be read');
        if (['path', 'linkpath', 'size', 'GNU.sparse.major'].includes(key))
            fields[key] = value;
        start += length;
    }
    return fields;
}


/***/ })

};
;