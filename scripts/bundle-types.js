// One declaration file, because Node's module resolution cannot follow the source's extensionless imports.
import { writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

const entry = { filePath: 'src/index.ts', output: { exportReferencedTypes: false, noBanner: true } };
writeFileSync('dist/core/index.d.ts', generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' })[0]);
