import type { Plugin } from 'vite';

/** A chunk of GLSL in three.module.js: one line, `var name = "…";` or `const vertex$a = "…";`. */
const CHUNK = /^(var \w+|const (?:vertex|fragment)(?:\$\w+)?) = ".*";$/gm;
/** The renderer puts this one before every ShaderMaterial. */
const NEEDED = 'var colorspace_pars_fragment';
const BUILT_IN_MATERIAL = /\b(Mesh\w+|Line\w+|Points|Sprite|Shadow)Material\b/;

/**
 * The app brings its own shaders, but three's renderer holds on to those of all its built-in materials: 26 kB of the
 * first screen, gzipped. This Vite plugin empties them, and fails a build that would need one.
 */
export function trimThree(): Plugin {
  return {
    name: 'trim-three',
    apply: 'build',
    transform: {
      filter: { id: /(\/three\/build\/three\.module\.js|\/src\/app\/.*\.tsx?)$/ },
      handler(code, id) {
        if (id.endsWith('three.module.js')) {
          return { code: code.replace(CHUNK, (line, name) => (name === NEEDED ? line : `${name} = "";`)), map: null };
        }
        const used = BUILT_IN_MATERIAL.exec(code);
        if (used)
          this.error(`${used[0]} has no shader in this build. Use a ShaderMaterial, or change build/trimThree.ts.`);
      },
    },
  };
}
