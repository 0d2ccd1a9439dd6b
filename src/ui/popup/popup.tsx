import "../controls.css";
import "../translation/translation.css";
import "./popup.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask } from "../../extension/client.ts";
import { type Settings, watchSettings } from "../../extension/settings.ts";
import { updateSettings } from "../../extension/storage.ts";
import { IconButton } from "../icon.tsx";
import { StyleSwitch } from "../translation/style-switch.tsx";
import { ThisPage } from "./this-page.tsx";
import { Workbench } from "./workbench.tsx";

export function Popup(): JSX.Element | null {
  const settings = useSettings();
  if (!settings) return null;
  return (
    <>
      <Header settings={settings}>
        <IconButton icon="external" label="Open in a full tab" onClick={openFullTab} />
      </Header>
      <ThisPage offSites={settings.offSites} />
      <Workbench style={settings.style} />
    </>
  );
}

export function FullTab(): JSX.Element | null {
  const settings = useSettings();
  if (!settings) return null;
  return (
    <>
      <Header settings={settings} />
      <Workbench style={settings.style} />
    </>
  );
}

function Header({ settings, children }: { settings: Settings; children?: JSX.Element }): JSX.Element {
  return (
    <header class="bar title-bar">
      <img src="/icon/48.png" width={20} height={20} alt="" />
      <h1 class="title">go2result</h1>
      <StyleSwitch style={settings.style} onChange={(style) => updateSettings(() => ({ style }))} />
      {children}
    </header>
  );
}

function useSettings(): Settings | undefined {
  const [settings, setSettings] = useState<Settings>();
  useEffect(() => void watchSettings(setSettings), []);
  return settings;
}

/** The draft is in storage already, so there is nothing to hand over. */
async function openFullTab(): Promise<void> {
  await ask({ type: "open-editor", source: "" });
  close();
}
