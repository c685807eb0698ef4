import type { LucideIcon } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'quiet';
  small?: boolean;
  icon?: LucideIcon;
}

export function Button({ variant, small, icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  const icon = useMemo(() => Icon && <Icon />, [Icon]);
  return (
    <button type="button" className={classNames('button', variant, small && 'small', className)} {...rest}>
      {icon}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <Button
      variant="quiet"
      className={classNames('icon', className)}
      aria-label={label}
      title={label}
      {...rest}
    />
  );
}
