// Fails unless Khronos's validator finds neither an error nor a warning in the files named.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import validator from 'gltf-validator';

for (const file of process.argv.slice(2)) {
  const { issues } = await validator.validateBytes(readFileSync(file), {
    externalResourceFunction: async (uri) => readFileSync(join(dirname(file), decodeURIComponent(uri))),
  });
  if (issues.numErrors + issues.numWarnings > 0) {
    console.error(file, issues.messages);
    process.exitCode = 1;
  }
}
