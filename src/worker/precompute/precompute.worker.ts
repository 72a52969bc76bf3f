import { expose } from 'comlink';
import { Precomputer } from '../../precompute/precomputer.ts';

expose(new Precomputer());
