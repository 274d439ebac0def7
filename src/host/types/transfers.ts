/** The members of `h` that copy files. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the transports add to it
export interface Transfers {}
