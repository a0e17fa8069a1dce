import { resolve } from 'node:path';
import ts from 'typescript';
import type { Page } from './pages';

/** What the compiler finds wrong in the pages' scripts, with `venant` standing for the API's source. */
export function typeFaults(pages: Page[]): string[] {
  const sources = new Map(
    pages.flatMap(({ file, blocks }) =>
      blocks
        .filter(({ language }) => language === 'ts' || language === 'js')
        .map(
          ({ line, language, text }) => [resolve(`${file}.${line}.${language}`).replaceAll('\\', '/'), text] as const,
        ),
    ),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    allowJs: true,
    checkJs: true,
    incremental: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { venant: [resolve('src/api/index.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], options, host);
  return [...sources.keys()].flatMap((file) => {
    const source = program.getSourceFile(file)!;
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return found.map((fault) => ts.formatDiagnostic(fault, host));
  });
}
