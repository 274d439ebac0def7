"use strict";
exports.id = 74;
exports.ids = [74];
exports.modules = {

/***/ 5074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  listTasks: () => (/* binding */ listTasks),
  show: () => (/* binding */ show)
});

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/recipe/declarations.js
var declarations = __webpack_require__(1881);
// EXTERNAL MODULE: ./.build/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(529);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/inventory/assignment.js + 1 modules
var assignment = __webpack_require__(6749);
// EXTERNAL MODULE: ./.build/src/inventory/endpoints.js + 1 modules
var inventory_endpoints = __webpack_require__(78);
;// CONCATENATED MODULE: ./.build/src/inventory/overview.js






function taskOverview(fleet) {
    const { tasks, sequences, hooks } = fleet.declarations;
    const assignments = new assignment/* Assignments */.D(fleet);
    const hooksOf = (name, time) => hooks.flatMap(({ task, when, hook }) => (task === name && when === time ? ((0,declarations/* hookName */.FE)(hook) ?? []) : []));
    return {
        tasks: [...tasks.values()].map((task) => {
            const own = assignments.ownHosts(task);
            const { name, options } = task;
            const hosts = own ? [...own] : null;
            return {
                name,
                description: options.description ?? null,
                hosts,
                before: hooksOf(name, 'before'),
                after: hooksOf(name, 'after'),
            };
        }),
        sequences: [...sequences.values()].map(({ name, options, steps }) => ({
            name,
            description: options.description ?? null,
            tasks: steps,
        })),
    };
}
/** Everything, or with `only` whatever has that name. */
async function overviewOf(fleet, settings, only) {
    const { declarations } = fleet;
    const { tasks, sequences } = taskOverview(fleet);
    const endpoints = await (0,inventory_endpoints/* loadEndpoints */.Z)({ hosts: fleet.hosts, gateways: declarations.gateways }, settings);
    const isWanted = ({ name }) => only === undefined || name === only;
    const ownedBy = (kind, name) => [...declarations.tasks.values()]
        .filter(({ owner }) => owner?.kind === kind && owner.name === name)
        .map((task) => task.name);
    const ownHosts = tasks.map(({ name, hosts }) => ({ name, hosts: new Set(hosts) }));
    const route = (name) => {
        try {
            const endpoint = endpoints.host(name);
            const gateways = (0,ssh_endpoint/* routeOf */.L)(endpoint)
                .slice(0, -1)
                .map((hop) => hop.name);
            return { address: `${endpoint.user}@${(0,ssh_endpoint/* addressOf */.c)(endpoint)}`, gateways };
        }
        catch (error) {
            // One host that cannot be reached over SSH is no reason to show none.
            if (only === undefined && error instanceof usage_error/* UsageError */.e)
                return { address: 'unknown', gateways: [] };
            throw error;
        }
    };
    const overview = {
        hosts: [...fleet.hosts.values()].filter(isWanted).map(({ name, groups, roles, options }) => ({
            name,
            ...route(name),
            groups,
            roles,
            vars: Object.keys(options.vars ?? {}),
            tasks: ownHosts.filter(({ hosts }) => hosts.has(name)).map((task) => task.name),
        })),
        groups: [...fleet.groups]
            .map(([name, hosts]) => ({
            name,
            hosts: [...hosts],
            groups: fleet.children.get(name) ?? [],
            tasks: ownedBy('group', name),
        }))
            .filter(isWanted),
        roles: [...fleet.roles]
            .map(([name, hosts]) => ({ name, hosts: [...hosts], tasks: ownedBy('role', name) }))
            .filter(isWanted),
        tasks: tasks.filter(isWanted),
        sequences: sequences.filter(isWanted),
    };
    if (only === undefined || Object.values(overview).some((entries) => entries.length > 0))
        return overview;
    const names = [
        ...fleet.hosts.keys(),
        ...fleet.groups.keys(),
        ...fleet.roles.keys(),
        ...declarations.tasks.keys(),
    ];
    throw new usage_error/* UsageError */.e(`There is no host, group, role or task "${only}".${(0,matching/* didYouMean */.au)(only, names) || ' --show alone lists them all.'}`);
}

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
;// CONCATENATED MODULE: ./.build/src/run/inspect.js


const NOTHING = 'Nothing is declared here. Start a recipe with salticid-ci --init.\n';
/** `--list` */
function listTasks(context, format) {
    const overview = taskOverview(context.fleet);
    const rows = [
        ...overview.tasks.map(({ name, description }) => [name, description ?? '']),
        ...overview.sequences.map(({ name, description, tasks }) => [
            name,
            [description, `(${tasks.join(', then ')})`].join(' ').trim(),
        ]),
    ];
    const width = Math.max(0, ...rows.map(([name = '']) => name.length));
    const lines = rows.map(([name = '', text = '']) => `${`${name.padEnd(width)}  ${text}`.trimEnd()}\n`);
    if (format === 'json')
        printJson(context, overview);
    else
        context.print(lines.join('') || NOTHING);
    return 0;
}
/** `--show` */
async function show(context, only, format) {
    const overview = await overviewOf(context.fleet, context.settings, only);
    if (format === 'json')
        printJson(context, overview);
    else
        context.print(asText(overview, only === undefined ? 12 : Infinity) || NOTHING);
    return 0;
}
/** Masks each value and not the whole, so that no secret can take a piece of the syntax with it. */
function printJson({ bus, unmasked }, overview) {
    const masked = (_, value) => typeof value === 'string' ? bus.masker.clean(value) : value;
    unmasked.out(`${JSON.stringify(overview, masked, 2)}\n`);
}
function asText(overview, longestList) {
    const sections = Object.entries(overview);
    const entryText = ({ name, address, description, ...lists }) => {
        const details = Object.entries(lists).flatMap(([label, names]) => Array.isArray(names) && names.length > 0 ? [`    ${label}: ${(0,phrases/* listOf */.c3)(names, longestList)}\n`] : []);
        return `  ${[name, address ?? description].filter(Boolean).join('  ')}\n${details.join('')}`;
    };
    return sections
        .filter(([, entries]) => entries.length > 0)
        .map(([title, entries]) => `${title.charAt(0).toUpperCase()}${title.slice(1)}\n${entries.map(entryText).join('')}`)
        .join('\n');
}


/***/ })

};
;