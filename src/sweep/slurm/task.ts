/** One task of a job array: `node task.js <the array's folder> <index>`. It simulates its chunk as a local sweep would. */
import { LocalExecutor } from '../local-executor.js';
import { ArrayFolder, CHUNK_FORMAT } from './array-folder.js';

const folder = new ArrayFolder(process.argv[2]);
const index = Number(process.argv[3]);
const { format, setup, tasks } = folder.readChunk(index);
if (format !== CHUNK_FORMAT) throw new Error(`the chunk has format ${format}, which this schedlab cannot read`);

const executor = new LocalExecutor(1, setup);
try {
  await executor.run(
    tasks.map((task) => ({ key: task.run.key, target: task.target, task: () => task })),
    {
      starting: ({ key }) => folder.record(index, { key }),
      done: ({ key }, reply) => {
        folder.record(index, { key, reply });
        if (reply.fatal) throw new Error(reply.error);
      },
    },
  );
} finally {
  await executor.close();
}
