import { expose } from 'comlink';
import { reply, type Reply } from '../../document/analyses/analysis';
import type { SectionDocument } from '../../document/schema';
import type { FrameFormat } from '../../formats/frame/programs';
import type { ProgramOptions } from '../../formats/frame/writeBeamDyn';
import type { ImportOptions } from '../../formats/options';
import type { ReportOptions } from '../../formats/report/writeReport';
import type { ResultsOptions } from '../../formats/results/writeResults';
import type { Writer, WrittenFormat } from '../../formats/writers';
import type { Preview } from './import/preview';

const service = {
  async preview(file: File, options: ImportOptions): Promise<Preview> {
    return (await import('./import/preview')).previewOf(file, options);
  },
  async write(document: SectionDocument, format: WrittenFormat, options: ResultsOptions): Promise<Blob> {
    const { WRITERS } = await import('../../formats/writers');
    const write: Writer = WRITERS[format];
    return new Blob([write(document, options)], { type: 'application/octet-stream' });
  },
  async frameInput(document: SectionDocument, format: FrameFormat, options: ProgramOptions): Promise<Reply<string>> {
    const { WRITERS } = await import('../../formats/writers');
    return reply(() => WRITERS[format](document, options));
  },
  async report(document: SectionDocument, options: ReportOptions): Promise<Blob> {
    const { writeReport } = await import('../../formats/report/writeReport');
    return new Blob([writeReport(document, options).html], { type: 'text/html' });
  },
};

export type FileService = typeof service;

expose(service);
