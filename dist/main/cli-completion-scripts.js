"use strict";
exports.id = 429;
exports.ids = [429];
exports.modules = {

/***/ 80429:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMPLETION_SCRIPTS: () => (/* binding */ COMPLETION_SCRIPTS),
/* harmony export */   completionScript: () => (/* binding */ completionScript)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);

// Each script passes the words up to the cursor to `--complete`. That prints "name<tab>description" lines, or
// exits with 3 if a file name is expected. So a saved script keeps working when the flags change.
const BASH = `_salticid_ci() {
  local line=\${COMP_LINE:0:COMP_POINT} words name rest
  read -ra words <<<"$line"
  [[ $line == *[[:space:]] ]] && words+=('')
  # Bash replaces only what follows the last = or : of a word.
  local word=\${words[\${#words[@]}-1]//[\\"\\']/}
  local kept=\${word%"$2"}
  COMPREPLY=()
  while IFS=$'\\t' read -r name rest; do
    printf -v name %q "\${name#"$kept"}"
    COMPREPLY+=("\${name//\\\\,/,}")
  done < <("$1" --complete "\${words[@]:1}" 2>/dev/null </dev/null)
}
complete -o default -F _salticid_ci salticid-ci salticid
`;
const ZSH = `#compdef salticid-ci salticid
_salticid_ci() {
  local found line
  local -a names
  found=$("\${words[1]}" --complete "\${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null </dev/null)
  if (( $? == 3 )); then
    compset -P '--*='
    _files
    return
  fi
  for line in \${(f)found}; do
    names+=("\${\${line//:/\\\\:}/$'\\t'/:}")
  done
  _describe name names
}
if [[ \${funcstack[1]} == _salticid* ]]; then
  _salticid_ci "$@"
else
  compdef _salticid_ci salticid-ci salticid
fi
`;
const FISH = `function __salticid_ci
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    set -l program $words[1]
    set -e words[1]
    $program --complete $words "$word" 2>/dev/null </dev/null
    if test $status = 3
        __fish_complete_path "$word"
    end
end
complete -c salticid-ci -f -a '(__salticid_ci)'
complete -c salticid -f -a '(__salticid_ci)'
`;
const COMPLETION_SCRIPTS = new Map([
    ['bash', BASH],
    ['zsh', ZSH],
    ['fish', FISH],
]);
/** `--completion`: returns the completion script for a shell. */
function completionScript(shell) {
    const script = COMPLETION_SCRIPTS.get(shell ?? '');
    if (script === undefined)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('--completion takes bash, zsh or fish. Name your shell.');
    return script;
}


/***/ })

};
;