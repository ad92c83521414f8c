import { MODEL, type Panel, type Scene } from "../views/common/picture.ts";
import { namedPicture } from "./named-pictures.ts";

/** A scene's panels in their places. */
export interface Placed {
  main: Panel;
  /** The content of `main`. */
  body: unknown;
  rail: Panel[];
  /** Whether `main` is the user's choice, and not the scene's. */
  isSwapped: boolean;
}

/** Which panel the user has made the large picture. That lasts until the next step, unless it is pinned. */
export class Arrangement {
  isPinned = false;
  /** The user wants all of the large picture's lists, even if it must scroll. */
  showsAll = false;
  private swapped: string | undefined;
  private at: { view: string; step: number | undefined } | undefined;

  show(name: string | undefined): void {
    this.swapped = name;
    this.showsAll = false;
    this.isPinned &&= name !== undefined;
  }

  pin(name: string): void {
    this.isPinned = !this.isPinned;
    this.swapped = name;
  }

  /** `view` identifies a view of one question. */
  moveTo(view: string, step: number | undefined): void {
    if (view !== this.at?.view || (step !== this.at.step && !this.isPinned)) this.show(undefined);
    this.at = { view, step };
  }

  /** `picture` names a panel that takes the place of the scene's own, if the scene has it. */
  place(scene: Scene, hasTransitions: boolean, picture?: string): Placed {
    const own = [scene.main, ...scene.rail];
    const needsModel = (hasTransitions || !scene.modelOptional) && !own.some(({ withModel }) => withModel);
    const panels = needsModel ? [...own, MODEL] : own;
    const usual = namedPicture(panels, picture) ?? scene.main;
    const main = panels.find(({ name }) => name === this.swapped) ?? usual;
    return {
      main,
      body: main.body ? main.body() : main.withModel ? undefined : main.brief,
      rail: panels.filter((panel) => panel !== main),
      isSwapped: main !== usual,
    };
  }
}
