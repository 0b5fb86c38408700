import { Computer, running, tempFolder } from './computer';
import { Publisher, serveFolder } from './publisher';

/** A publisher, its host, and a player's computer whose launcher was built with the keys a and b. */
export async function feedWorld(servers = [], builtIn = {}) {
  const site = tempFolder();
  const host = await running(serveFolder(site));
  const publisher = new Publisher(tempFolder(), site, host.origin);
  const newComputer = () => {
    const computer = new Computer(servers, { updates: publisher.updates(), ...builtIn });
    const look = async () => {
      const updates = await computer.application.updates();
      await updates.look();
      await updates.selfUpdate.prepare();
      return computer.view.community.name;
    };
    return Object.assign(computer, { look });
  };
  const computer = await newComputer().start();
  return { site, host, publisher, computer, newComputer, look: computer.look };
}
