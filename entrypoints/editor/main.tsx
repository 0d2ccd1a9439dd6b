import { render } from "preact";
import { FullTab } from "../../src/ui/popup/popup.tsx";

render(<FullTab />, document.body);
