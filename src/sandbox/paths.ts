// Places in the guest.

export const HOME = '/home/user';
export const LIBRARY_FOLDER = '/usr/local/lib/std';
