import { expose } from 'comlink';
import { Precomputer } from '../../sources/precomputed/precomputer.ts';

expose(new Precomputer());
