/** The folder that holds the site, wherever it is hosted. */
export const site = new URL('.', location.href);

export const main = document.querySelector('main') as HTMLElement;
