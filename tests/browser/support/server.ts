import { serve } from '../../../src/cli/serve';

export const PORT = Number(process.env.VENANT_PORT ?? 4173);
export const BUILT_APP = process.env.VENANT_DIST ?? 'dist/app';

/** The tests run on the server that the package ships. */
export default async function startServer() {
  const server = await serve(BUILT_APP, PORT);
  return () => void server.close();
}
