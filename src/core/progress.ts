/** Is told how far long work has got. */
export type Progress = (done: number, total?: number) => void;
