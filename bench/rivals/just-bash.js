export { Bash } from 'just-bash';
