/** Importing this, with a load's query, throws the first syntax error in that load's files. */
export const DIAGNOSIS = 'salticid-ci:diagnosis';
