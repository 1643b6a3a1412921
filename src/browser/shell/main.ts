import './shell.js';
import { reloadIfRedeployed } from '../canvas/redeploy.js';

// The shell's parts load on demand, and a failed import is the only rejection that it leaves unhandled.
addEventListener('unhandledrejection', () => void reloadIfRedeployed());
