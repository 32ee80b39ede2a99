// Runs beside the date tests whenever they are repeated in another zone.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';

it('has the browser in the time zone that was asked for', async () => {
  const timeZone = await executeServerCommand<string, void>('time-zone');
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(timeZone);
  const hourThere = new Intl.DateTimeFormat('en', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const instant = new Date('2026-01-15T12:00Z');
  expect(instant.getHours()).to.equal(Number(hourThere.format(instant)));
});
