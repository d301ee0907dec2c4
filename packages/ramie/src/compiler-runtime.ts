export { useMemoCache as c } from '#core/hooks';
