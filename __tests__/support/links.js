import { hash } from 'node:crypto';
import { Repo } from './repo.js';

/** Windows lets only an administrator, or a user in developer mode, make a symbolic link. */
export const hasLinks = process.platform !== 'win32';

/** Checks every file out again, under this value of `core.symlinks`. */
export function checkOut(repo, symlinks) {
  repo.git('config', 'core.symlinks', symlinks);
  repo.git('read-tree', '--empty');
  repo.git('reset', '--quiet', '--hard');
  return repo;
}

/** A repository of files and links, checked out as on Windows: each link is a text file that holds its target. */
export function linkedRepo(files, links) {
  const repo = new Repo().write({ ...files, ...links });
  repo.git('config', 'core.symlinks', 'false');
  const entries = Object.entries(links).map(([path, target]) => {
    return `120000 ${hash('sha1', `blob ${Buffer.byteLength(target)}\0${target}`)}\t${path}\n`;
  });
  // Git keeps the mode that the index has for a path, and stores the text as the link's target.
  repo.gitWith(entries.join(''), 'update-index', '--add', '--index-info');
  repo.commitWithGit('Start');
  return repo;
}
