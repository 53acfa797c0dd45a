/** What other applications may use of ACTS. */
export { monthJob as maintenanceJob } from './jobs/month.js';
export { forecastMaintenance } from './operations/forecast.js';
