/** The file in the site's `library/` that holds a package or one of Bolide's paths. */
export const libraryFile = (specifier: string): string => `${specifier.replaceAll('/', '-')}.js`;
