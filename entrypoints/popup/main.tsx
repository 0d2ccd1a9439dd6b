import { render } from "preact";
import { Popup } from "../../src/ui/popup/popup.tsx";

render(<Popup />, document.body);
