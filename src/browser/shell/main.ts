import { reloadIfRedeployed } from '../base/redeploy.js';
import './shell.js';

// The shell's parts load on demand, and a failed import is the only rejection that it leaves unhandled.
addEventListener('unhandledrejection', () => void reloadIfRedeployed());
