import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'];

/** Each source file under `folder`, with those of them that it imports, for their types alone too. */
export function importGraph(folder) {
  const files = new Set(
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => name.replaceAll('\\', '/'))
      .sort(),
  );
  const resolve = (from, path) => {
    if (!/^(\.|@shared\/)/.test(path)) return [];
    const stem = path.startsWith('.') ? posix.join(posix.dirname(from), path) : path.slice(1);
    return ENDINGS.map((ending) => posix.normalize(stem + ending)).find((name) => files.has(name)) ?? [];
  };
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(folder, file), 'utf8'))
      .importedFiles.flatMap(({ fileName }) => resolve(file, fileName));
  return new Map([...files].map((file) => [file, new Set(importsOf(file))]));
}

/** One circle for each import that closes one, as "a -> b -> a". */
export function circlesIn(graph) {
  const circles = [];
  const cleared = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    else if (!cleared.has(file)) {
      for (const imported of graph.get(file)) visit(imported, [...path, file]);
      cleared.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}
