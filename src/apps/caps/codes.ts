import tables from '../../../data/caps/codes.json';

export type Status = keyof (typeof tables)['payment-status'];
export type Service = keyof typeof tables.service;
export type AdjustmentKind = keyof (typeof tables)['new-adjustment'];

export const DEFAULT_SOURCE = 'GFO';
export const FIRST_FACILITY = 1;

export function statusText(status: Status): string {
  return tables['payment-status'][status];
}

export function unitTypeOf(service: Service): string {
  return tables.service[service].unitType;
}

export function isPosted(status: Status): boolean {
  return status === 'P' || status === 'M';
}
